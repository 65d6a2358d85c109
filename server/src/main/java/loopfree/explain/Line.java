package loopfree.explain;

import loopfree.engine.Frame;
import loopfree.scenario.End;
import org.jspecify.annotations.Nullable;

/** A line of the event log, and what it is about. */
public record Line(
        String text,
        Kind kind,
        @Nullable String node,
        @Nullable String port,
        @Nullable Integer frame) {
    public enum Kind {
        EVENT,
        FRAME,
        TABLE,
        TREE,
        BPDU,
        STORM
    }

    public static Line of(Kind kind, String text) {
        return new Line(text, kind, null, null, null);
    }

    Line in(int vlan) {
        return new Line("VLAN " + vlan + ": " + text, kind, node, port, frame);
    }

    Line at(String name) {
        return new Line(text, kind, name, null, frame);
    }

    Line at(End end) {
        return new Line(text, kind, end.node(), end.isHost() ? null : end.toString(), frame);
    }

    Line on(Frame subject) {
        return new Line(text, kind, node, port, subject.number());
    }
}
