package loopfree.explain;

import java.util.Optional;
import loopfree.engine.Note;
import loopfree.explain.Line.Kind;
import loopfree.tree.TreeNote;
import loopfree.tree.rstp.RstpNote;

/** Log lines for what RSTP does differently from STP. */
final class RstpLines {
    private RstpLines() {}

    static Optional<Line> of(Note note) {
        if (note instanceof RstpNote step) {
            Kind kind = step instanceof RstpNote.Received || step instanceof RstpNote.HeldBack ? Kind.BPDU : Kind.TREE;
            return Optional.of(Line.of(kind, sentence(step)).at(step.port()));
        } else if (note instanceof TreeNote.Expired expired) {
            String text = expired.port() + " has missed three hellos, and drops “" + Labels.of(expired.offer()) + "”.";
            return Optional.of(Line.of(Kind.TREE, text).at(expired.port()));
        } else if (note instanceof Observation.Overdue overdue) {
            return Optional.ofNullable(overdue.countdown().port())
                    .map(port -> Line.of(Kind.TREE, port + " has missed a hello, and will wait for two more.")
                            .at(port));
        }
        return Optional.empty();
    }

    private static String sentence(RstpNote note) {
        String port = note.port().toString();
        String bridge = note.port().node();
        if (note instanceof RstpNote.Received received) {
            return port + " hears “" + Labels.of(received.bpdu()) + "”. " + outcome(received.outcome());
        } else if (note instanceof RstpNote.Proposing) {
            return port + " proposes to forward.";
        } else if (note instanceof RstpNote.Syncing) {
            return bridge + " syncs, for the proposal on port " + note.port().port() + ".";
        } else if (note instanceof RstpNote.Agreeing agreeing) {
            return port + (agreeing.again() ? " agrees again." : " agrees: " + bridge + "'s other ports are in sync.");
        } else if (note instanceof RstpNote.Stopped stopped) {
            return port + " goes back to discarding: " + hazard(stopped.hazard()) + ".";
        } else if (note instanceof RstpNote.Opened opened) {
            return port + " may forward: " + warrant(opened.warrant()) + ".";
        } else if (note instanceof RstpNote.EdgeDetected edge) {
            return port + " has heard no BPDU for " + Words.seconds(edge.silence()) + ", and becomes an edge port.";
        } else if (note instanceof RstpNote.ChangeDetected) {
            return bridge + " announces a topology change: port " + note.port().port() + " began to forward.";
        } else if (note instanceof RstpNote.HeldBack held) {
            return port + " has reached the hold count of 6 BPDUs, and its next must wait "
                    + Words.seconds(held.delay()) + ".";
        }
        return port + " flushes its table entries, and passes the topology change on.";
    }

    static String outcome(RstpNote.Outcome outcome) {
        return switch (outcome) {
            case RECORDED -> "It is the best offer on that link, so the port keeps it.";
            case WORSE_NEWS -> "It is worse than that sender's last offer, and replaces it at once.";
            case REPEATED -> "It confirms what the port holds, for three more hellos.";
            case TOO_OLD -> "Its message age has reached max age, so it is dropped.";
            case INFERIOR -> "The port knows a better offer, and ignores it.";
            case DISPUTED -> "It is a worse offer, from a port that is already learning: a dispute.";
            case AGREED -> "It is the agreement that the port asked for.";
            case AGREEMENT_IGNORED -> "On a shared link an agreement counts for nothing, as others may be there.";
            case NO_CLAIM -> "Its sender is not designated, and makes no claim to the link.";
        };
    }

    private static String hazard(RstpNote.Hazard hazard) {
        return switch (hazard) {
            case SYNC -> "its bridge is syncing, and it has no agreement";
            case RECENT_ROOT -> "it was the root port, and must stop before the new one starts";
            case DISPUTE -> "its neighbour does not seem to hear it";
        };
    }

    private static String warrant(RstpNote.Warrant warrant) {
        return switch (warrant) {
            case AGREEMENT -> "its neighbour has agreed";
            case REROOTED -> "it is the root port, and no earlier one still forwards";
            case EDGE -> "it is an edge port";
            case TIMER -> "it has waited out its timers";
        };
    }
}
