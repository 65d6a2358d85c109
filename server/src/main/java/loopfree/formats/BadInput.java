package loopfree.formats;

import org.jspecify.annotations.Nullable;

/** A mistake in what the user wrote. The message names the place, the cause and the mend. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    private final @Nullable Integer line;

    public BadInput(String message) {
        this(null, message);
    }

    BadInput(@Nullable Integer line, String message) {
        super(message);
        this.line = line;
    }

    /** Counted from 1; null when no line would help. */
    public @Nullable Integer line() {
        return line;
    }

    static BadInput syntax(int line, int column, String cause) {
        return new BadInput(line, "line " + line + ", column " + column + ": " + cause);
    }

    /** The user's text, made short enough and plain enough for a one-line message. */
    static String quote(String text) {
        String shown = text.codePointCount(0, text.length()) <= LONGEST_QUOTE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }
}
