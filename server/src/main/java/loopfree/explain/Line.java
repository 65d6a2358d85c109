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
        @Nullable Integer frame,
        @Nullable Integer vlan) {
    public enum Kind {
        EVENT,
        FRAME,
        TABLE,
        TREE,
        BPDU,
        STORM
    }

    public static Line of(Kind kind, String text) {
        return new Line(text, kind, null, null, null, null);
    }

    Line in(int number) {
        return new Line("VLAN " + number + ": " + text, kind, node, port, frame, number);
    }

    Line at(String name) {
        return new Line(text, kind, name, null, frame, vlan);
    }

    Line at(End end) {
        return new Line(text, kind, end.node(), end.isHost() ? null : end.toString(), frame, vlan);
    }

    Line on(Frame subject) {
        return new Line(text, kind, node, port, subject.number(), vlan);
    }
}
