package loopfree.formats;

import java.util.ArrayList;
import java.util.List;
import loopfree.scenario.Position;
import org.jspecify.annotations.Nullable;

/** Builds a mapping of the scenario format, whose mistakes are reported at a place in the imported file. */
final class Form {
    private final Place place;
    private final List<Value.Entry> entries = new ArrayList<>();

    Form(Place place) {
        this.place = place;
    }

    /** Null is left out. */
    Form put(String key, @Nullable Object value) {
        if (value != null) {
            entries.add(
                    new Value.Entry(place.holding(key), value instanceof Value given ? given : place.holding(value)));
        }
        return this;
    }

    Form list(String key, List<Value> items) {
        return put(key, new Value.Sequence(place, items));
    }

    Form at(@Nullable Position position) {
        return position == null ? this : put("x", position.x()).put("y", position.y());
    }

    Value value() {
        return new Value.Mapping(place, entries);
    }
}
