package loopfree.explain;

import static loopfree.explain.Moment.ifAny;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import loopfree.engine.Flight;
import loopfree.engine.Note;
import loopfree.engine.TreeProtocol;
import loopfree.scenario.End;
import loopfree.tree.TreeNote;
import loopfree.tree.rstp.RstBpdu;
import loopfree.tree.rstp.RstpNote;
import loopfree.tree.rstp.RstpNote.Outcome;

/** Captions for RSTP's BPDUs and timers that have changed no port, the most telling first. */
final class RstpMessages {
    private RstpMessages() {}

    static Optional<Caption> of(Moment moment) {
        return moment.first(Observation.Overdue.class)
                .map(overdue -> overdue(overdue.countdown()))
                .or(() -> moment.first(TreeNote.EdgeLost.class).map(lost -> edgeLost(lost.port())))
                .or(() -> flush(moment))
                .or(() -> moment.first(RstpNote.HeldBack.class).map(RstpMessages::heldBack))
                .or(() -> received(Outcome.TOO_OLD, "an offer from too far away", moment))
                .or(() -> received(Outcome.WORSE_NEWS, "worse news", moment))
                .or(() -> received(Outcome.AGREEMENT_IGNORED, "an agreement", moment))
                .or(() -> received(Outcome.RECORDED, "a better offer", moment))
                .or(() -> received(Outcome.INFERIOR, "a worse offer", moment))
                .or(() -> ifAny(senders(moment), RstpMessages::speaking));
    }

    private static List<End> senders(Moment moment) {
        return moment.all(Note.Departed.class).stream()
                .map(Note.Departed::flight)
                .filter(flight -> flight.payload() instanceof RstBpdu)
                .map(Flight::from)
                .toList();
    }

    private static Caption speaking(List<End> ports) {
        return Caption.of(
                        "speaks",
                        TreeCaptions.some(ports) + Words.agree(ports, " sends a BPDU.", " each send a BPDU."),
                        "A port sends news as soon as the hold count allows. A designated port also says hello by its own clock, and does not wait for the root.")
                .aboutAll(ports);
    }

    private static Caption overdue(TreeProtocol.Countdown countdown) {
        End port = Objects.requireNonNull(countdown.port());
        return Caption.of(
                        "overdue",
                        port.node() + " has missed a hello on port " + port.port() + ".",
                        "Every bridge sends its own hellos, so the fault is on this link or next door. It gives up after three, at "
                                + Words.seconds(countdown.deadline()) + ".")
                .about(port);
    }

    private static Caption edgeLost(End port) {
        return Caption.of(
                        "edge lost",
                        "Port " + port + " is no longer an edge port.",
                        "It has heard a BPDU, so there is a bridge on it after all.")
                .about(port);
    }

    private static Optional<Caption> flush(Moment moment) {
        List<Note.Forgot> flushed = moment.all(Note.Forgot.class, forgot -> forgot.cause() == Note.Forgetting.FLUSHED);
        List<End> ports = Words.each(moment.all(RstpNote.ChangePassedOn.class), RstpNote::port);
        List<End> emptied = Words.each(flushed, Note.Forgot::port);
        return ifAny(emptied.isEmpty() ? ports : emptied, all -> {
            List<String> bridges = Words.each(all, End::node);
            String lead = flushed.isEmpty()
                    ? Words.say(bridges, "passes", "pass") + " the topology change (TC) on."
                    : Words.say(bridges, "flushes ", "flush ") + Words.list(Words.each(flushed, Note.Forgot::host))
                            + " from " + Words.agree(bridges, "its table.", "their tables.");
            return Caption.of(
                            "flush",
                            lead,
                            "The tree has changed, so tables may point the wrong way. A bridge that hears of it flushes its other ports at once, all but edge ports.")
                    .aboutAll(all);
        });
    }

    private static Caption heldBack(RstpNote.HeldBack held) {
        return Caption.of(
                        "hold count",
                        "Port " + held.port() + " must wait " + Words.seconds(held.delay()) + " to speak.",
                        "The hold count lets a port send six BPDUs in a burst, and then one a second.")
                .about(held.port());
    }

    private static Optional<Caption> received(Outcome outcome, String what, Moment moment) {
        return moment.first(RstpNote.Received.class, received -> received.outcome() == outcome)
                .map(received -> Caption.of(
                                outcome.name(),
                                "Port " + received.port() + " hears " + what + ": "
                                        + Labels.of(received.bpdu().offer()) + ".",
                                RstpLines.outcome(outcome))
                        .about(received.port()));
    }
}
