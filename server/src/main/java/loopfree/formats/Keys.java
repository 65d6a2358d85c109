package loopfree.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import loopfree.scenario.Position;
import org.jspecify.annotations.Nullable;

/** A mapping in another program's file, where most keys mean nothing to us. Keys match in any letter case. */
final class Keys {
    static final Keys NONE = new Keys(new Value.Mapping(Place.TOP, List.of()));

    private final Value owner;
    private final Map<String, Value> values = new HashMap<>();

    Keys(Value owner) {
        this.owner = owner;
        if (!isBlank(owner)) {
            owner.asEntries()
                    .forEach(entry -> values.put(Spelling.plain(entry.key().text()), entry.value()));
        }
    }

    Optional<Value> optional(String key) {
        return Optional.ofNullable(values.get(Spelling.plain(key))).filter(value -> !isBlank(value));
    }

    Value required(String key) {
        return optional(key).orElseThrow(() -> owner.error("the key " + BadInput.quote(key) + " is missing. Add it."));
    }

    /** Empty, unless it is a word or a number. */
    String text(String key) {
        return values.get(Spelling.plain(key)) instanceof Value.Scalar scalar && !scalar.isNull()
                ? scalar.text().strip()
                : "";
    }

    Keys within(String key) {
        return optional(key).map(Keys::new).orElse(NONE);
    }

    List<Value> list(String key) {
        return optional(key).map(Value::asList).orElse(List.of());
    }

    List<Value.Entry> entries(String key) {
        return optional(key).map(Value::asEntries).orElse(List.of());
    }

    @Nullable
    Position position(String x, String y) {
        return optional(x).isEmpty() || optional(y).isEmpty()
                ? null
                : new Position(Scalars.coordinate(required(x)), Scalars.coordinate(required(y)));
    }

    private static boolean isBlank(Value value) {
        return value instanceof Value.Scalar scalar
                && (scalar.isNull() || scalar.text().isBlank());
    }
}
