package loopfree.explain;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import loopfree.engine.BridgeId;
import loopfree.engine.PortId;
import loopfree.engine.Reason;
import loopfree.explain.Explanation.Cell;
import loopfree.explain.Explanation.Row;
import loopfree.tree.Offer;
import loopfree.tree.Offer.Field;
import loopfree.tree.RootPath;
import loopfree.tree.Verdict;
import org.jspecify.annotations.Nullable;

/** Lays the election's verdicts out as tables, with a column for each field up to the last that mattered. */
final class OfferTables {
    private static final List<String> COLUMNS = List.of("root", "cost", "sender", "its port", "own port");

    /** An offer in a table, and the field on which it met the winner or, if it is the winner, the runner-up. */
    private record Entrant(
            String label,
            PortId port,
            Offer offer,
            String cost,
            @Nullable Field decidedBy) {}

    private OfferTables() {}

    static Explanation explain(int port, Reason reason) {
        String sentence = Verdicts.sentence(reason);
        if (reason instanceof Verdict.RootPort root) {
            RootPath best = root.paths().get(0);
            List<Entrant> entrants = root.paths().stream()
                    .map(path -> new Entrant(
                            "port " + path.port().number(),
                            path.port(),
                            path.heard(),
                            Verdicts.sum(path),
                            path.equals(best) ? root.decidedBy() : best.firstDifference(path)))
                    .toList();
            return table(
                    port,
                    "the root port",
                    entrants,
                    sentence + " The receiver adds its own port's cost.",
                    best.heard());
        } else if (reason instanceof Verdict.Blocked lost) {
            List<Entrant> entrants = lostTo(lost.own(), lost.rival(), lost.decidedBy());
            return table(
                    port,
                    "blocked",
                    entrants,
                    sentence + " Nor is port " + port + " the best way to the root. It still hears BPDUs.",
                    lost.rival());
        } else if (reason instanceof Verdict.Guarded guarded) {
            return table(
                    port,
                    "blocked by root guard",
                    lostTo(guarded.own(), guarded.rival(), guarded.decidedBy()),
                    sentence,
                    guarded.rival());
        } else if (reason instanceof Verdict.Designated won) {
            List<Entrant> entrants = List.of(
                    entrant("its own", won.own(), won.own(), won.decidedBy()),
                    entrant("last heard", won.own(), won.rival(), won.decidedBy()));
            return table(port, "designated", entrants, sentence + " So it serves the link.", null);
        }
        Offer own = ((Verdict.Unopposed) reason).own();
        return table(
                port,
                "designated",
                List.of(entrant("its own", own, own, null)),
                sentence + " So it serves the link.",
                null);
    }

    private static List<Entrant> lostTo(Offer own, Offer rival, Field decidedBy) {
        return List.of(entrant("heard", own, rival, decidedBy), entrant("its own", own, own, decidedBy));
    }

    private static Entrant entrant(String label, Offer own, Offer offer, @Nullable Field decidedBy) {
        return new Entrant(label, own.senderPort(), offer, Long.toString(offer.cost()), decidedBy);
    }

    private static Explanation table(
            int port, String role, List<Entrant> entrants, String text, @Nullable Offer heard) {
        Set<Field> deciding = EnumSet.noneOf(Field.class);
        entrants.stream().map(Entrant::decidedBy).filter(Objects::nonNull).forEach(deciding::add);
        List<Field> fields = Stream.of(Field.values())
                .filter(field -> field.compareTo(Field.SENDER) <= 0
                        || deciding.stream().anyMatch(later -> later.compareTo(field) >= 0))
                .toList();
        List<Row> rows = entrants.stream()
                .map(entrant -> new Row(
                        entrant.label(),
                        entrant.port().number(),
                        Words.each(
                                fields,
                                field -> cell(field, entrant, deciding.contains(field) ? entrants : List.of()))))
                .toList();
        return new Explanation(
                "Why port " + port + " is " + role,
                COLUMNS.subList(0, fields.size()),
                rows,
                text,
                heard == null ? null : Labels.of(heard),
                heard == null ? null : heard.sender().name());
    }

    /** A field's IDs are spelt out only where they were compared, which is when there are rivals. */
    private static Cell cell(Field field, Entrant entrant, List<Entrant> rivals) {
        Offer offer = entrant.offer();
        boolean decides = field == entrant.decidedBy();
        return switch (field) {
            case ROOT ->
                new Cell(
                        offer.root().name(),
                        id(
                                offer.root(),
                                Words.each(rivals, rival -> rival.offer().root())),
                        decides);
            case COST -> new Cell(entrant.cost(), null, decides);
            case SENDER ->
                new Cell(
                        offer.sender().name(),
                        id(
                                offer.sender(),
                                Words.each(rivals, rival -> rival.offer().sender())),
                        decides);
            case SENDER_PORT -> new Cell(Labels.of(offer.senderPort()), null, decides);
            case OWN_PORT -> new Cell(Labels.of(entrant.port()), null, decides);
        };
    }

    /** The priority, and the address from the first byte in which the rivals' differ. */
    private static @Nullable String id(BridgeId id, List<BridgeId> rivals) {
        if (rivals.isEmpty()) {
            return null;
        }
        String mac = id.mac().toString();
        int from = mac.length() - 2;
        for (BridgeId rival : rivals) {
            int differs =
                    Arrays.mismatch(mac.toCharArray(), rival.mac().toString().toCharArray());
            from = differs < 0 ? from : Math.min(from, differs - differs % 3);
        }
        return id.priority() + " · " + (from == 0 ? "" : "…") + mac.substring(from);
    }
}
