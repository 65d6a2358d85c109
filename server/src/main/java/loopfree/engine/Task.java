package loopfree.engine;

import java.io.Serializable;

/** Something that the {@link Scheduler} will do at a set time. */
abstract class Task implements Serializable {
    static final int UNSCHEDULED = -1;

    long time;
    long rank;
    int heapIndex = UNSCHEDULED;

    abstract void run();

    final boolean precedes(Task other) {
        return time != other.time ? time < other.time : rank < other.rank;
    }
}
