package loopfree.explain;

import java.util.Objects;
import java.util.Optional;
import loopfree.engine.Note;
import loopfree.explain.Line.Kind;
import loopfree.scenario.End;
import loopfree.tree.TreeNote;
import org.jspecify.annotations.Nullable;

/** Log lines for the spanning tree. */
final class TreeLines {
    private TreeLines() {}

    static Optional<Line> of(Note note) {
        return Optional.ofNullable(line(note));
    }

    private static @Nullable Line line(Note note) {
        if (note instanceof Note.RoleChanged change) {
            return Line.of(Kind.TREE, role(change) + " " + Verdicts.sentence(change.reason()))
                    .at(change.port());
        } else if (note instanceof Note.StateChanged change) {
            return Line.of(Kind.TREE, "Port " + change.port() + " is " + Words.name(change.to()) + ".")
                    .at(change.port());
        } else if (note instanceof TreeNote.Started started) {
            return Line.of(Kind.TREE, started.bridge().name() + " starts, and claims to be the root.")
                    .at(started.bridge().name());
        } else if (note instanceof TreeNote.RootChanged change) {
            return Line.of(Kind.TREE, rootChanged(change)).at(change.bridge().name());
        } else if (note instanceof TreeNote.Received received) {
            return Line.of(
                            Kind.BPDU,
                            received.port() + " hears “" + Labels.of(received.bpdu()) + "”. "
                                    + outcome(received.outcome()))
                    .at(received.port());
        } else if (note instanceof TreeNote.Expired expired) {
            return Line.of(
                            Kind.TREE,
                            "Max age runs out on " + expired.port() + ", which drops “" + Labels.of(expired.offer())
                                    + "”.")
                    .at(expired.port());
        } else if (note instanceof TreeNote.ChangeDetected change) {
            return Line.of(
                            Kind.TREE,
                            change.bridge() + (change.isRoot() ? " announces" : " reports") + " a topology change: "
                                    + cause(change.cause()) + ".")
                    .at(change.bridge());
        } else if (note instanceof TreeNote.FlagChanged flag) {
            return Line.of(
                            Kind.TABLE,
                            flag.bridge() + "'s entries now last " + Words.seconds(flag.ageing())
                                    + ": the topology change flag is " + (flag.raised() ? "up." : "down."))
                    .at(flag.bridge());
        } else if (note instanceof TreeNote.EdgeLost lost) {
            return Line.of(Kind.TREE, lost.port() + " hears a BPDU, so it is no longer an edge port.")
                    .at(lost.port());
        } else if (note instanceof Observation.Overdue overdue
                && overdue.countdown().port() != null) {
            End port = Objects.requireNonNull(overdue.countdown().port());
            return Line.of(
                            Kind.TREE,
                            port + " has missed a hello, and "
                                    + overdue.countdown().name() + " is running down.")
                    .at(port);
        }
        return null;
    }

    static String role(Note.RoleChanged change) {
        String bridge = change.port().node();
        int port = change.port().port();
        return switch (change.to()) {
            case ROOT -> bridge + " makes port " + port + " its root port.";
            case DESIGNATED -> bridge + " makes port " + port + " a designated port.";
            case BLOCKED -> bridge + " blocks port " + port + ".";
            case ALTERNATE -> bridge + " makes port " + port + " an alternate port.";
            case BACKUP -> bridge + " makes port " + port + " a backup port.";
            case DISABLED -> bridge + " disables port " + port + ".";
        };
    }

    static String rootChanged(TreeNote.RootChanged change) {
        String bridge = change.bridge().name();
        return change.to().equals(change.bridge())
                ? bridge + " knows of no better root, and claims to be the root itself."
                : bridge + " takes " + change.to().name() + " for the root, at cost " + change.cost() + ".";
    }

    static String outcome(TreeNote.Outcome outcome) {
        return switch (outcome) {
            case RECORDED -> "It is the best offer on that link, so the port keeps it.";
            case REFRESHED -> "It confirms what the port holds, and restarts max age.";
            case ANSWERED -> "The port's own offer is better, and will be its answer.";
            case IGNORED -> "The port holds a better offer, and ignores it.";
            case WORSE_NEWS_IGNORED -> "It is worse than that sender's last offer, and is ignored until that expires.";
            case TOO_OLD -> "It expired on the way, and is ignored.";
            case ACKNOWLEDGED -> "As the designated port, it will acknowledge it.";
            case NOT_ADDRESSED -> "Only the designated port acts on it.";
        };
    }

    static String cause(TreeNote.Change change) {
        return switch (change) {
            case PORT_FORWARDS -> "a port began to forward";
            case PORT_BLOCKS -> "a port that was in use now blocks";
            case BECAME_ROOT -> "it has become the root";
            case NOTIFIED -> "a bridge below it sent a notice";
        };
    }
}
