package loopfree.explain;

import java.util.List;
import java.util.Optional;
import loopfree.engine.Bpdu;
import loopfree.engine.Note;
import loopfree.engine.Reason;

/** With no tree, there is next to nothing to say of one. */
final class NoTreeDialect implements Dialect {
    @Override
    public boolean speaks(Bpdu bpdu) {
        return false;
    }

    @Override
    public String label(Bpdu bpdu) {
        throw new IllegalArgumentException("It has no BPDUs");
    }

    @Override
    public List<Headers.Header> fields(Bpdu bpdu) {
        throw new IllegalArgumentException("It has no BPDUs");
    }

    @Override
    public String onRestart(Moment moment) {
        return "Every bridge restarts with all its ports forwarding, so nothing breaks a loop.";
    }

    @Override
    public Optional<Caption> changes(Moment moment) {
        return Optional.empty();
    }

    @Override
    public Optional<Caption> messages(Moment moment) {
        return Optional.empty();
    }

    @Override
    public Optional<Line> line(Note note) {
        return Optional.empty();
    }

    @Override
    public Explanation explain(int port, Reason reason) {
        throw new IllegalArgumentException("It gives no roles");
    }
}
