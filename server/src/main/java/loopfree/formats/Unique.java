package loopfree.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Things that may be used once, each with the place of its use. */
final class Unique<T> {
    private final Map<T, Place> places = new HashMap<>();
    private final String kind;
    private final String mend;

    Unique(String kind, String mend) {
        this.kind = kind;
        this.mend = mend;
    }

    T claim(T thing, Value where) {
        Place first = places.putIfAbsent(thing, where.place());
        if (first != null) {
            throw where.error("%s %s is already used at %s. %s"
                    .formatted(kind, BadInput.quote(String.valueOf(thing)), first, mend));
        }
        return thing;
    }

    Set<T> all() {
        return places.keySet();
    }
}
