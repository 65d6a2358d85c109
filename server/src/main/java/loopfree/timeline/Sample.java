package loopfree.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** Picks an even share of many things, by their IDs, so that what is picked stays picked while the share holds. */
final class Sample<T> {
    private final int most;
    private final ToLongFunction<T> id;
    private final List<T> picked = new ArrayList<>();
    private long mask;

    Sample(int most, ToLongFunction<T> id) {
        this.most = most;
        this.id = id;
    }

    void offer(T thing) {
        if (isPicked(thing)) {
            picked.add(thing);
        }
        while (picked.size() > most) {
            mask = mask * 2 + 1;
            picked.removeIf(one -> !isPicked(one));
        }
    }

    List<T> picked() {
        return picked;
    }

    /** IDs come round the links in a fixed order, so they are scrambled, or some links would never be picked. */
    private boolean isPicked(T thing) {
        return (Long.reverse(id.applyAsLong(thing) * 0x9E3779B97F4A7C15L) & mask) == 0;
    }
}
