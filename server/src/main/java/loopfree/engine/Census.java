package loopfree.engine;

import java.io.Serializable;

/** Counts the copies of data frames that are on links or in queues. It observes, and steers nothing. */
final class Census implements Serializable {
    private final Simulation simulation;
    private int copies;
    private int loopedCopies;

    Census(Simulation simulation) {
        this.simulation = simulation;
    }

    int copies() {
        return copies;
    }

    boolean isStorm() {
        return loopedCopies > 0;
    }

    void add(Copy copy) {
        count(copy, 1);
    }

    void remove(Copy copy) {
        count(copy, -1);
        Frame frame = copy.frame();
        if (frame.copies == 0) {
            simulation.note(new Note.Gone(frame));
            if (!frame.delivered && frame.probes != null) {
                frame.probes.lost(frame);
            }
        }
    }

    private void count(Copy copy, int change) {
        copies += change;
        copy.frame().copies += change;
        if (copy.hasLooped()) {
            loopedCopies += change;
        }
    }
}
