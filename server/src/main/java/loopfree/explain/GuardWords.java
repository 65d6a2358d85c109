package loopfree.explain;

import java.util.Optional;
import loopfree.engine.Note;

/** BPDU guard, and a bridge with its tree turned off. They work alike under every protocol. */
final class GuardWords {
    private GuardWords() {}

    static Caption caption(Note.BpduGuard guard) {
        return Caption.of(
                        "bpdu guard",
                        "BPDU guard shuts port " + guard.port() + ".",
                        "It heard a BPDU, so a bridge is where only hosts should be. It stays down until it is unplugged and plugged in again.")
                .bad()
                .about(guard.port());
    }

    static Optional<Line> line(Note note) {
        if (note instanceof Note.BpduGuard guard) {
            return Optional.of(Line.of(Line.Kind.TREE, "BPDU guard shuts port " + guard.port() + ": it heard a BPDU.")
                    .at(guard.port()));
        } else if (note instanceof Note.PassedOn passed) {
            return Optional.of(Line.of(
                            Line.Kind.BPDU,
                            passed.in().node()
                                    + " has its spanning tree off, and floods the BPDU like any other frame.")
                    .at(passed.in()));
        }
        return Optional.empty();
    }
}
