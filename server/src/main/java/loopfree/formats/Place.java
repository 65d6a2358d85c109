package loopfree.formats;

import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in a file. Its path, such as {@code links[2].ends}, is only spelt out for a message.
 *
 * @param step from its parent: a key, or a position in a list
 */
record Place(@Nullable Integer line, @Nullable Place parent, Object step) {
    static final Place TOP = new Place(null, null, "");

    Place onLine(@Nullable Integer other) {
        return new Place(other, parent, step);
    }

    Place key(String key) {
        return new Place(line, this, key);
    }

    Place index(int index) {
        return new Place(line, this, index);
    }

    /** A value that stands for something written here. */
    Value.Scalar holding(Object text) {
        return new Value.Scalar(this, text.toString(), false);
    }

    BadInput error(String cause) {
        return new BadInput(line, toString().isEmpty() ? cause : this + ": " + cause);
    }

    private String path() {
        if (parent == null) {
            return "";
        }
        String before = parent.path();
        if (step instanceof String key) {
            return (before.isEmpty() ? "" : before + ".") + (key.matches("[\\w-]{1,40}") ? key : BadInput.quote(key));
        }
        return before + "[" + step + "]";
    }

    @Override
    public String toString() {
        if (line == null) {
            return path();
        }
        return parent == null ? "line " + line : "line " + line + ", " + path();
    }
}
