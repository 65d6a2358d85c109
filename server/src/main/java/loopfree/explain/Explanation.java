package loopfree.explain;

import java.util.List;
import loopfree.engine.Reason;
import loopfree.scenario.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * Why a port has its role: the offers that met, side by side, and the field that decided.
 *
 * @param rows the winner first
 * @param heard the offer that the port holds from a neighbour, if it holds one
 * @param neighbour who made that offer
 */
public record Explanation(
        String title,
        List<String> columns,
        List<Row> rows,
        String text,
        @Nullable String heard,
        @Nullable String neighbour) {

    /**
     * One offer.
     *
     * @param port the bridge's own port that the offer is heard or made on
     */
    public record Row(String label, int port, List<Cell> cells) {}

    /**
     * One field of an offer.
     *
     * @param detail the ID behind a name, where that is what was compared
     * @param decides the winner beat its closest rival here, or this loser lost here
     */
    public record Cell(String text, @Nullable String detail, boolean decides) {}

    public static Explanation of(Protocol protocol, int port, Reason reason) {
        return Dialect.of(protocol).explain(port, reason);
    }
}
