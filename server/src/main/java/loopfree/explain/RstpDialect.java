package loopfree.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import loopfree.engine.Bpdu;
import loopfree.engine.Note;
import loopfree.engine.Reason;
import loopfree.engine.Role;
import loopfree.explain.Headers.Header;
import loopfree.tree.Verdict;
import loopfree.tree.rstp.RstBpdu;
import loopfree.tree.rstp.Waiting;

/** The terms of 802.1D-2004. */
final class RstpDialect implements Dialect {
    @Override
    public boolean speaks(Bpdu bpdu) {
        return bpdu instanceof RstBpdu;
    }

    /** It names only the flags that a receiver acts on: a designated port's agreement is left over from an old role. */
    @Override
    public String label(Bpdu bpdu) {
        RstBpdu rst = (RstBpdu) bpdu;
        boolean designated = rst.role() == Role.DESIGNATED;
        return Labels.of(rst.offer())
                + (designated && rst.proposal() ? " · proposal" : "")
                + (!designated && rst.agreement() ? " · agreement" : "")
                + (rst.topologyChange() ? " · TC" : "");
    }

    @Override
    public List<Header> fields(Bpdu bpdu) {
        RstBpdu rst = (RstBpdu) bpdu;
        List<Header> fields = new ArrayList<>(List.of(
                new Header("Protocol, version", "0, 2", "RSTP"),
                new Header("Type", "0x02", "rapid spanning tree"),
                Headers.flag("Topology change", rst.topologyChange(), "flush your other ports"),
                Headers.flag("Proposal", rst.proposal(), "may this port forward?"),
                role(rst.role()),
                Headers.flag("Learning", rst.learning(), "the sending port learns"),
                Headers.flag("Forwarding", rst.forwarding(), "the sending port forwards"),
                Headers.flag(
                        "Agreement",
                        rst.agreement(),
                        rst.role() == Role.DESIGNATED ? "left from an earlier role, and ignored" : "yes, it may")));
        fields.addAll(Headers.of(rst.offer()));
        fields.add(new Header("Message age", Words.seconds(rst.messageAge()), "1 s for each hop from the root"));
        fields.add(new Header("Max age", Words.seconds(rst.maxAge()), "the most hops"));
        fields.add(new Header("Hello time", Words.seconds(rst.helloTime()), null));
        fields.add(new Header("Forward delay", Words.seconds(rst.forwardDelay()), null));
        return fields;
    }

    private static Header role(Role role) {
        return switch (role) {
            case DESIGNATED -> new Header("Port role", "3", "designated");
            case ROOT -> new Header("Port role", "2", "root");
            default -> new Header("Port role", "1", "alternate or backup");
        };
    }

    @Override
    public String onRestart(Moment moment) {
        return moment.network().isStorm()
                ? StormWords.DIES_AT_RESTART
                : "Each claims to be the root, and its ports discard until a neighbour agrees.";
    }

    @Override
    public Optional<Caption> changes(Moment moment) {
        return RstpCaptions.ofChanges(moment);
    }

    @Override
    public Optional<Caption> messages(Moment moment) {
        return RstpMessages.of(moment);
    }

    @Override
    public Optional<Line> line(Note note) {
        return RstpLines.of(note).or(() -> TreeLines.of(note));
    }

    @Override
    public Explanation explain(int port, Reason reason) {
        if (reason instanceof Waiting waiting) {
            Explanation table = OfferTables.explain(port, waiting.verdict());
            return reworded(table, table.title(), Verdicts.sentence(waiting.verdict()) + " " + delay(waiting.cause()));
        }
        Explanation table = OfferTables.explain(port, reason);
        if (!(reason instanceof Verdict.Blocked lost)) {
            return table;
        } else if (lost.rival().sender().mac().equals(lost.own().sender().mac())) {
            return reworded(
                    table,
                    "Why port " + port + " is a backup port",
                    Verdicts.sentence(reason) + " So it discards, and stands by for that port of its own bridge.");
        }
        return reworded(
                table,
                "Why port " + port + " is an alternate port",
                Verdicts.sentence(reason)
                        + " So it discards, as a spare way to the root. If the root port fails, the best spare takes over at once.");
    }

    private static String delay(Waiting.Cause cause) {
        return switch (cause) {
            case NO_AGREEMENT ->
                "It has proposed, and will forward when a bridge agrees. If none is heard for 3 s, it becomes an edge port.";
            case SHARED_LINK ->
                "On a shared link no agreement counts, so it must wait out its timers before it forwards.";
            case DISPUTE ->
                "But it is disputed: its neighbour is opening a port on a worse offer, and so has not heard this one. It discards while that lasts.";
        };
    }

    private static Explanation reworded(Explanation table, String title, String text) {
        return new Explanation(title, table.columns(), table.rows(), text, table.heard(), table.neighbour());
    }
}
