package loopfree.formats;

import java.util.List;

/** A piece of a JSON or YAML file. Scalars stay as typed: only the reader knows whether {@code 010} is a name. */
sealed interface Value {
    Place place();

    /** A word or a number. One that {@code isNull} counts as left out, where a value is optional. */
    record Scalar(Place place, String text, boolean isNull) implements Value {}

    record Sequence(Place place, List<Value> items) implements Value {}

    /** Keeps repeated keys, so that a reader can refuse them. */
    record Mapping(Place place, List<Entry> entries) implements Value {}

    record Entry(Scalar key, Value value) {}

    default BadInput error(String cause) {
        return place().error(cause);
    }

    default BadInput expected(String wanted) {
        return error("expected " + wanted + ", but found " + found() + ".");
    }

    /** Its text without surrounding spaces. If it has none, the message says what was {@code wanted}. */
    default String asText(String wanted) {
        if (this instanceof Scalar scalar && !scalar.text().isBlank()) {
            return scalar.text().strip();
        }
        throw expected(wanted);
    }

    default List<Value> asList() {
        if (this instanceof Sequence sequence) {
            return sequence.items();
        }
        throw expected("a list, as in [a, b]");
    }

    default List<Entry> asEntries() {
        if (this instanceof Mapping mapping) {
            return mapping.entries();
        }
        throw expected("keys with values, as in {key: value}");
    }

    private String found() {
        if (this instanceof Scalar scalar) {
            return scalar.text().isBlank() ? "nothing" : BadInput.quote(scalar.text());
        }
        return this instanceof Sequence ? "a list" : "keys with values";
    }
}
