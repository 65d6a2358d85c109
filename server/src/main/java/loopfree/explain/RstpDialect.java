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
                ? "The storm dies at once: no port between bridges forwards yet, so each copy is dropped at the next bridge."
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
        Explanation table = OfferTables.explain(port, reason);
        if (!(reason instanceof Verdict.Blocked lost)) {
            return table;
        }
        boolean backup = lost.rival().sender().mac().equals(lost.own().sender().mac());
        return new Explanation(
                "Why port " + port + " is " + (backup ? "a backup port" : "an alternate port"),
                table.columns(),
                table.rows(),
                Verdicts.sentence(reason) + " " + RstpLines.spare(backup ? Role.BACKUP : Role.ALTERNATE),
                table.heard(),
                table.neighbour());
    }
}
