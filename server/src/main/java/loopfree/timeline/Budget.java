package loopfree.timeline;

import loopfree.engine.Simulation;

/** The work that one turn may do, in the simulation's steps, so that no run keeps the others waiting. */
final class Budget {
    static final long STEPS_IN_A_TURN = 20_000;

    /** About what it costs to put a beat into words. */
    static final long STEPS_IN_A_BEAT = 200;

    private long left = STEPS_IN_A_TURN;

    long left() {
        return left;
    }

    void spend(long steps) {
        left -= steps;
    }

    /** Runs toward that time with what is left, and says whether it got there. */
    boolean run(Simulation network, long time) {
        long before = network.steps();
        boolean arrived = network.runUntil(time, left);
        spend(network.steps() - before);
        return arrived;
    }
}
