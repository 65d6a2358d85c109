package loopfree.scenario;

import java.io.Serializable;

/** The timer settings of every bridge. */
public record Timers(long hello, long maxAge, long forwardDelay, long ageing) implements Serializable {
    public static final Timers DEFAULT =
            new Timers(2 * Time.SECOND, 20 * Time.SECOND, 15 * Time.SECOND, 300 * Time.SECOND);
}
