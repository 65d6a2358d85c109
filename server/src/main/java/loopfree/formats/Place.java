package loopfree.formats;

import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in a file.
 *
 * @param path such as {@code links[2].ends}; empty for the whole file
 */
record Place(@Nullable Integer line, String path) {
    static final Place TOP = new Place(null, "");

    Place onLine(@Nullable Integer other) {
        return new Place(other, path);
    }

    Place key(String key) {
        String step = key.matches("[\\w-]{1,40}") ? key : BadInput.quote(key);
        return new Place(line, path.isEmpty() ? step : path + "." + step);
    }

    Place index(int index) {
        return new Place(line, path + "[" + index + "]");
    }

    BadInput error(String cause) {
        return new BadInput(line, toString().isEmpty() ? cause : this + ": " + cause);
    }

    @Override
    public String toString() {
        if (line == null) {
            return path;
        }
        return path.isEmpty() ? "line " + line : "line " + line + ", " + path;
    }
}
