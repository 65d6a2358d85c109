package loopfree.scenario;

/** How a link's speed becomes a port's default cost. */
public enum Costs {
    /** 802.1D-1998, table 8-5. */
    SHORT,
    /** 802.1D-2004, table 17-3. */
    LONG;

    private static final long MEGABIT = 1_000_000;

    /** A speed between two rows of the short table takes the slower row's cost. */
    public int of(long bitsPerSecond) {
        if (this == LONG) {
            return (int) Math.max(1, Math.min(200_000_000, 20_000_000 * MEGABIT / bitsPerSecond));
        }
        long megabits = bitsPerSecond / MEGABIT;
        if (megabits >= 10_000) {
            return 2;
        } else if (megabits >= 1_000) {
            return 4;
        } else if (megabits >= 100) {
            return 19;
        } else if (megabits >= 16) {
            return 62;
        }
        return megabits >= 10 ? 100 : 250;
    }
}
