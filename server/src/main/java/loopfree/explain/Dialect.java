package loopfree.explain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import loopfree.engine.Bpdu;
import loopfree.engine.Note;
import loopfree.engine.Reason;
import loopfree.scenario.Protocol;

/** One protocol's own terms for what it does. Everything else in this package is the same for all of them. */
interface Dialect {
    static Dialect of(Protocol protocol) {
        return switch (protocol.base()) {
            case NONE -> new NoTreeDialect();
            case RSTP -> new RstpDialect();
            case TEXTBOOK -> new TextbookDialect();
            case CYCLES -> new CyclesDialect();
            default -> new StpDialect();
        };
    }

    /** The dialect of a BPDU, which may outlive its protocol by a link's delay. */
    static Dialect of(Bpdu bpdu) {
        return Stream.of(Protocol.values())
                .map(Dialect::of)
                .filter(dialect -> dialect.speaks(bpdu))
                .findFirst()
                .orElseThrow();
    }

    boolean speaks(Bpdu bpdu);

    /** Whether it is taught in {@link Rounds}. */
    default boolean hasRounds() {
        return false;
    }

    /** The few words on one of its BPDUs as it travels. */
    String label(Bpdu bpdu);

    /** The fields of one of its BPDUs, after the Ethernet addresses. */
    List<Headers.Header> fields(Bpdu bpdu);

    /** What follows when every bridge restarts with this protocol. */
    String onRestart(Moment moment);

    /** What follows when a port's cost is set. */
    default String onCostChange() {
        return "A bridge adds a port's cost to the offers that it hears there.";
    }

    /** Of changes to roots, roles and states, which matter more than data frames. */
    Optional<Caption> changes(Moment moment);

    /** Of BPDUs and timers that have changed no port, which matter less. */
    Optional<Caption> messages(Moment moment);

    /** A line for a note of a tree protocol, or for a change of role or state. */
    Optional<Line> line(Note note);

    Explanation explain(int port, Reason reason);
}
