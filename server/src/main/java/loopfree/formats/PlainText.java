package loopfree.formats;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the plain forms share: comments, blank lines, and one statement to a line or up to a semicolon. */
final class PlainText {
    private static final Pattern COMMENT = Pattern.compile("(?://|(?<!\\S)#)[^\\r\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)");
    private static final Pattern STATEMENT = Pattern.compile("[^;{}]++\\{?");
    private static final Pattern WORD = Pattern.compile("[^\\s,\"]++");
    private static final int LONGEST_STATEMENT = 100_000;

    private PlainText() {}

    /** Keeps the lines where they are. */
    static String uncommented(String text) {
        return COMMENT.matcher(text.replace('\u00A0', ' '))
                .replaceAll(comment -> "\n".repeat((int)
                        comment.group().chars().filter(c -> c == '\n').count()));
    }

    /** Found as they are asked for. An opening brace stays with what comes before it. */
    static Stream<Value.Scalar> statements(String uncommented) {
        int[] line = {0};
        return uncommented.lines().flatMap(text -> {
            Place place = Place.TOP.onLine(++line[0]);
            return text.isBlank()
                    ? Stream.empty()
                    : STATEMENT
                            .matcher(text)
                            .results()
                            .map(found -> found.group().strip())
                            .filter(found -> !found.isEmpty() && !found.equals("{"))
                            .map(place::holding);
        });
    }

    static void read(String text, Draft draft, Consumer<Value.Scalar> reader) {
        statements(uncommented(text)).forEachOrdered(statement -> {
            if (statement.text().length() > LONGEST_STATEMENT) {
                throw statement.error(
                        "this line is too long. The limit is " + Limits.grouped(LONGEST_STATEMENT) + " characters.");
            }
            draft.count(3, statement.place());
            reader.accept(statement);
        });
    }

    static List<String> words(String text) {
        return WORD.matcher(text).results().map(word -> word.group()).toList();
    }
}
