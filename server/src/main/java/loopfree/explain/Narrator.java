package loopfree.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import loopfree.engine.Bridge;
import loopfree.engine.Flight;
import loopfree.engine.Note;
import loopfree.engine.PortState;
import loopfree.engine.Simulation;
import loopfree.engine.TreeProtocol;
import loopfree.scenario.End;
import loopfree.scenario.Protocol;
import loopfree.tree.TreeNote;

/** Turns the notes of one moment into log lines, and the most telling of them into a caption. */
public final class Narrator {
    private Narrator() {}

    public static Optional<Caption> caption(List<Note> notes, Simulation network) {
        Moment moment = new Moment(notes, network);
        return EventWords.caption(moment)
                .or(() -> StormWords.caption(moment))
                .or(() -> ProbeCaptions.of(moment))
                .or(() -> TreeCaptions.ofChanges(moment))
                .or(() -> FrameCaptions.of(moment))
                .or(() -> TreeCaptions.ofMessages(moment))
                .or(() -> moment.first(Observation.Quiet.class).map(quiet -> summary(moment)));
    }

    public static List<Line> lines(List<Note> notes, Simulation network) {
        Moment moment = new Moment(notes, network);
        Set<Note> finalStates = Set.copyOf(moment.latest(Note.StateChanged.class, Note.StateChanged::port));
        List<Line> lines = new ArrayList<>();
        for (Note note : notes) {
            if (note instanceof Note.StateChanged
                    && (!finalStates.contains(note) || network.protocol() == Protocol.NONE)) {
                continue;
            }
            if (note instanceof TreeNote.Received received && received.outcome() == TreeNote.Outcome.REFRESHED) {
                continue;
            }
            line(note, network).ifPresent(lines::add);
        }
        return lines;
    }

    public static Optional<Line> line(Note note, Simulation network) {
        return EventWords.line(note)
                .or(() -> StormWords.line(note, new Moment(List.of(note), network)))
                .or(() -> FrameLines.of(note))
                .or(() -> TreeLines.of(note));
    }

    public static Line departure(Flight bpdu) {
        return Line.of(Line.Kind.BPDU, bpdu.from() + " sends it on " + bpdu.link() + ".")
                .at(bpdu.from());
    }

    /** Why no bridge acted on a BPDU. */
    public static Line unheard(Flight bpdu, Simulation network) {
        boolean lost = bpdu.isDoomed() || network.now() < bpdu.arrives();
        return Line.of(
                Line.Kind.BPDU,
                lost
                        ? "It is lost on " + bpdu.link() + ", which has failed."
                        : "No bridge that runs the protocol hears it, and hosts ignore BPDUs.");
    }

    /** A few words for the timeline, if the moment has an event. */
    public static Optional<String> mark(List<Note> notes) {
        return notes.stream()
                .flatMap(note -> note instanceof Note.Happened happened
                        ? Stream.of(EventWords.mark(happened.event()))
                        : Stream.empty())
                .findFirst();
    }

    private static Caption summary(Moment moment) {
        List<String> roots = moment.network().bridges().stream()
                .filter(bridge -> {
                    TreeProtocol.Belief belief = bridge.belief();
                    return belief != null && belief.rootPort() == null;
                })
                .map(Bridge::name)
                .toList();
        if (roots.isEmpty()) {
            return Caption.of(
                    "quiet",
                    "The network is quiet.",
                    "Bridges learn only from the frames that hosts send. Send one to see more.");
        }
        List<End> blocked = moment.portsThatAre(PortState.BLOCKING);
        String loops = blocked.isEmpty()
                ? "No port has to block."
                : Words.capitalised(Words.ports(blocked))
                        + Words.agree(blocked, " blocks, and waits as a spare.", " block, and wait as spares.");
        String lead = roots.size() == 1
                ? "The tree is steady, with " + roots.get(0) + " as its root."
                : Words.list(roots) + " are each the root of a separate tree.";
        return Caption.of(
                        "quiet",
                        lead,
                        loops + " A hello every "
                                + Words.seconds(moment.network().timers().hello()) + " keeps it so.")
                .aboutAll(roots);
    }
}
