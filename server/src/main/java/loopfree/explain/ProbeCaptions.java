package loopfree.explain;

import java.util.Optional;
import loopfree.engine.Frame;
import loopfree.engine.Note;
import loopfree.engine.Probes;

/** The start and the end of an outage. */
final class ProbeCaptions {
    private ProbeCaptions() {}

    static Optional<Caption> of(Moment moment) {
        return moment.first(Note.ProbesReturn.class)
                .map(ProbeCaptions::back)
                .or(() -> moment.first(Note.ProbesFail.class).map(fail -> failing(fail.frame(), moment)));
    }

    static Caption back(Note.ProbesReturn back) {
        Frame frame = back.frame();
        Probes.Outage outage = back.outage();
        if (outage == null) {
            return Caption.of(
                            "probes arrive",
                            Labels.of(frame) + " gets through for the first time.",
                            "Every port on its way now forwards.")
                    .good();
        }
        return Caption.of(
                        "outage",
                        "Traffic is back, after an outage of " + Words.seconds(outage.to() - outage.from()) + ".",
                        "That is the gap between two " + Labels.of(frame) + " probes that arrived. "
                                + Words.count(outage.lost(), "was", "were") + " lost in between.")
                .good();
    }

    private static Caption failing(Frame frame, Moment moment) {
        String lastLoss =
                moment
                        .all(Note.OnFrame.class, note -> note.frame().equals(frame) && Labels.death(note) != null)
                        .stream()
                        .reduce((earlier, later) -> later)
                        .flatMap(FrameLines::of)
                        .map(Line::text)
                        .orElse("No copy reaches its destination.");
        return Caption.of("probes fail", "The " + Labels.of(frame) + " probes are not getting through.", lastLoss)
                .bad();
    }
}
