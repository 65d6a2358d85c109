package loopfree.timeline;

import java.util.function.Consumer;
import loopfree.engine.Note;
import loopfree.engine.Simulation;
import loopfree.tree.Protocols;

/** The simulation at the viewer's moment, which can be moved to any other. */
final class Playhead {
    private final Chronicle chronicle;
    private Simulation network;

    /** False from when an event in its past is changed until it has been moved. */
    private boolean valid = true;

    Playhead(Chronicle chronicle) {
        this.chronicle = chronicle;
        this.network = Protocols.simulate(chronicle.scenario());
    }

    Simulation network() {
        return network;
    }

    long time() {
        return network.now();
    }

    void eventsChangedAt(long time) {
        valid &= time > time();
    }

    /** Moves toward that time, from a checkpoint if that is nearer, and says whether it got there. */
    boolean seek(long time, Budget budget) {
        Checkpoints checkpoints = chronicle.checkpoints();
        if (!valid || time < time() || checkpoints.timeBefore(time) > time()) {
            network = checkpoints.restore(time).network();
            valid = true;
        }
        return play(time, budget, note -> {});
    }

    /** Runs toward that time, and says whether it got there. */
    boolean play(long time, Budget budget, Consumer<Note> listener) {
        listen(listener);
        return budget.run(network, time);
    }

    /** Readies the network to be run. */
    void listen(Consumer<Note> listener) {
        network.follow(chronicle.scenario().events(), listener);
    }
}
