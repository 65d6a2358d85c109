package loopfree.timeline;

import java.io.Serializable;
import loopfree.engine.Note;
import loopfree.engine.Simulation;
import loopfree.engine.Tree;
import loopfree.engine.TreeProtocol;
import loopfree.explain.Observation;

/** Notices the moment at which a routine timer becomes overdue. Nothing happens in the engine then, so it has to look. */
final class OverdueWatch implements Serializable {
    private long lookAgainFrom;
    private long alarm = Simulation.NEVER;

    /** The next moment at which a timer may become overdue. */
    long alarm() {
        return alarm;
    }

    void look(Simulation network, Notebook notebook) {
        long now = network.now();
        if (now < lookAgainFrom && now < alarm) {
            return;
        }
        lookAgainFrom = now + network.timers().hello() / 2;
        alarm = Simulation.NEVER;
        for (Tree tree : network.bridges().stream()
                .flatMap(bridge -> bridge.trees().stream())
                .toList()) {
            for (TreeProtocol.Countdown countdown : tree.countdowns()) {
                if (countdown.overdueAt() > now) {
                    alarm = Math.min(alarm, countdown.overdueAt());
                } else if (countdown.overdueAt() == now && countdown.start() < now) {
                    notebook.keep(new Note.InVlan(tree.vlan(), new Observation.Overdue(countdown)));
                }
            }
        }
    }
}
