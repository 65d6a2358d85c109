package loopfree;

/** Bridges in a row, from S0 on. */
public final class Chains {
    private Chains() {}

    /** As YAML that ends in its list of links. */
    public static String chain(int hops) {
        StringBuilder bridges = new StringBuilder("bridges:\n- S0\n");
        StringBuilder links = new StringBuilder("links:\n");
        for (int i = 1; i <= hops; i++) {
            bridges.append("- S%d\n".formatted(i));
            links.append("- ends: [S%d, S%d]\n".formatted(i - 1, i));
        }
        return bridges.append(links).toString();
    }
}
