package loopfree.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import loopfree.engine.Bpdu;
import loopfree.engine.Note;
import loopfree.engine.Reason;
import loopfree.explain.Headers.Header;
import loopfree.tree.stp.ConfigBpdu;
import loopfree.tree.stp.TcnBpdu;

/** The terms of 802.1D-1998. */
final class StpDialect implements Dialect {
    @Override
    public boolean speaks(Bpdu bpdu) {
        return bpdu instanceof ConfigBpdu || bpdu instanceof TcnBpdu;
    }

    @Override
    public String label(Bpdu bpdu) {
        if (bpdu instanceof ConfigBpdu config) {
            return Labels.of(config.offer())
                    + (config.topologyChange() ? " · TC" : "")
                    + (config.acknowledgment() ? " · ack" : "");
        }
        return "topology change (TCN)";
    }

    @Override
    public List<Header> fields(Bpdu bpdu) {
        List<Header> fields = new ArrayList<>(List.of(new Header("Protocol, version", "0, 0", "STP")));
        if (!(bpdu instanceof ConfigBpdu config)) {
            fields.add(new Header("Type", "0x80", "topology change notification, which has no other fields"));
            return fields;
        }
        fields.add(new Header("Type", "0x00", "configuration"));
        fields.add(Headers.flag("Topology change", config.topologyChange(), "age tables quickly"));
        fields.add(Headers.flag("Acknowledgment", config.acknowledgment(), "the notice has arrived"));
        fields.addAll(Headers.of(config.offer()));
        fields.add(
                new Header("Message age", Words.seconds(config.messageAge()), "since the root spoke, plus 1 s a hop"));
        fields.add(new Header("Max age", Words.seconds(config.maxAge()), null));
        fields.add(new Header("Hello time", Words.seconds(config.helloTime()), null));
        fields.add(new Header("Forward delay", Words.seconds(config.forwardDelay()), null));
        return fields;
    }

    @Override
    public String onRestart(Moment moment) {
        return moment.network().isStorm()
                ? StormWords.DIES_AT_RESTART
                : "Each claims to be the root, and its ports listen before they forward.";
    }

    @Override
    public Optional<Caption> changes(Moment moment) {
        return TreeCaptions.ofChanges(moment);
    }

    @Override
    public Optional<Caption> messages(Moment moment) {
        return TreeCaptions.ofMessages(moment);
    }

    @Override
    public Optional<Line> line(Note note) {
        return TreeLines.of(note);
    }

    @Override
    public Explanation explain(int port, Reason reason) {
        return OfferTables.explain(port, reason);
    }
}
