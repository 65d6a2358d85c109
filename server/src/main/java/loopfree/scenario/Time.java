package loopfree.scenario;

import java.math.BigDecimal;

/** Simulated time is a {@code long} of nanoseconds. People read and write it in seconds. */
public final class Time {
    public static final long MILLISECOND = 1_000_000;
    public static final long SECOND = 1_000_000_000;

    /** Up to here, a browser's double holds every nanosecond exactly. */
    public static final long LATEST = 1_000_000 * SECOND;

    private Time() {}

    /** Exact, without trailing zeros or a positive exponent. */
    public static BigDecimal seconds(long nanoseconds) {
        BigDecimal exact = BigDecimal.valueOf(nanoseconds, 9).stripTrailingZeros();
        return exact.scale() < 0 ? exact.setScale(0) : exact;
    }
}
