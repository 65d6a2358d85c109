package loopfree.formats;

import java.util.Set;
import loopfree.scenario.Mac;

/** Locally administered addresses that rise in the order of a list, so bridges rank as they are listed. */
enum DefaultMacs {
    BRIDGES(0x0200_0000_0001L),
    HOSTS(0x0200_0001_0001L);

    private final long first;

    DefaultMacs(long first) {
        this.first = first;
    }

    /** What a list's item gets when no stated address is in the way. */
    Mac at(int index) {
        return new Mac(first + index);
    }

    /** Takes the first free address from there on. */
    Mac take(int index, Set<Mac> taken) {
        int free = index;
        while (!taken.add(at(free))) {
            free++;
        }
        return at(free);
    }
}
