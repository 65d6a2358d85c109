package loopfree.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import loopfree.scenario.Position;
import org.jspecify.annotations.Nullable;

/** A mapping whose keys are all known, and each given once. */
final class Fields {
    private final Value owner;
    private final Map<String, Value> values = new HashMap<>();

    Fields(Value owner, String... keys) {
        this(owner, List.of(keys));
    }

    Fields(Value owner, List<String> keys) {
        this.owner = owner;
        for (Value.Entry entry : owner.asEntries()) {
            String typed = entry.key().text();
            String key = Spelling.keyword(typed, keys)
                    .orElseThrow(() -> entry.key()
                            .error("the key " + BadInput.quote(typed) + " does not belong here. "
                                    + Spelling.mend(typed, keys)));
            if (values.put(key, entry.value()) != null) {
                throw entry.key().error("the key " + BadInput.quote(key) + " is given twice. Remove one.");
            }
        }
    }

    /** Looks at one key ahead of the rest, when it decides which other keys are allowed. */
    static Optional<Value> peek(Value owner, String key) {
        return owner.asEntries().stream()
                .filter(entry ->
                        Spelling.keyword(entry.key().text(), List.of(key)).isPresent())
                .map(Value.Entry::value)
                .findFirst();
    }

    Value required(String key) {
        Value value = values.get(key);
        if (value == null) {
            throw owner.error("the key " + BadInput.quote(key) + " is missing. Add it.");
        }
        return value;
    }

    Optional<Value> optional(String key) {
        return Optional.ofNullable(values.get(key))
                .filter(value -> !(value instanceof Value.Scalar scalar && scalar.isNull()));
    }

    List<Value> list(String key) {
        return optional(key).map(Value::asList).orElse(List.of());
    }

    boolean flag(String key) {
        return optional(key).map(Scalars::flag).orElse(false);
    }

    @Nullable
    Position position() {
        if (optional("x").isEmpty() && optional("y").isEmpty()) {
            return null;
        }
        return new Position(Scalars.coordinate(required("x")), Scalars.coordinate(required("y")));
    }
}
