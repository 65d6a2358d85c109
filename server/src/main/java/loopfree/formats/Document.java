package loopfree.formats;

import java.util.Objects;
import java.util.regex.Pattern;

/** From text to values. The content decides between JSON and YAML. */
final class Document {
    /** A comment, or brackets and then a quoted key. Any other flow style is YAML's. */
    private static final Pattern JSON_START = Pattern.compile("\\s*+(/[/*]|[\\[\\s]*+\\{\\s*+[\"/}])");

    private static final String NO_BREAK_SPACE = "\u00A0";

    private Document() {}

    static Value parse(String text, Limits limits) {
        Limits.checkText(text.length());
        String content = Encoding.unmarked(text);
        try {
            return JSON_START.matcher(content).lookingAt()
                    ? JsonSyntax.parse(content, limits)
                    : YamlSyntax.parse(content, limits);
        } catch (BadInput broken) {
            throw blameCopying(content, broken);
        }
    }

    /** Text copied from a web page breaks in ways that a parser cannot name, and the user may not see. */
    private static BadInput blameCopying(String content, BadInput broken) {
        int last = Objects.requireNonNullElse(broken.line(), 0);
        int line = Math.max(1, last - 1);
        for (String text : content.lines().limit(last).skip(line - 1L).toList()) {
            if (text.startsWith("```")) {
                return Place.TOP.onLine(line).error("this is a Markdown fence. Remove the lines that start with ```.");
            } else if (text.contains(NO_BREAK_SPACE)) {
                return Place.TOP.onLine(line).error("this line has a no-break space (U+00A0). Type its spaces again.");
            }
            line++;
        }
        return broken;
    }
}
