package loopfree.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** YAML, from the parser's events: no scalar is converted, no tag makes an object, and a limit stops it at once. */
final class YamlSyntax {
    /** SnakeYAML's time grows with the square of a token's length. */
    private static final int LONGEST_LINE = 200_000;

    /** Long text counts as several values, since an alias can repeat it. */
    private static final int CHARACTERS_IN_A_VALUE = 64;

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private record Anchored(Value value, int size) {}

    private final Parser parser;
    private final Limits limits;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Set<String> openAnchors = new HashSet<>();
    private int values;

    private YamlSyntax(Parser parser, Limits limits) {
        this.parser = parser;
        this.limits = limits;
    }

    static Value parse(String text, Limits limits) {
        checkLines(text);
        checkSeparators(text);
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Limits.MOST_TEXT);
        try {
            return new YamlSyntax(new ParserImpl(new StreamReader(text), options), limits).document();
        } catch (MarkedYAMLException broken) {
            throw error(broken.getProblemMark(), broken.getContextMark(), broken.getProblem());
        } catch (ReaderException broken) {
            int offset = Math.max(0, text.indexOf(broken.getCodePoint()));
            int line = (int) text.substring(0, offset + 1).lines().count();
            throw Place.TOP
                    .onLine(line)
                    .error("the control character U+%04X cannot be read. Remove it.".formatted(broken.getCodePoint()));
        } catch (NumberFormatException overflow) {
            // SnakeYAML lets this one escape, with no place.
            throw new BadInput("broken YAML: a \\U escape names no character. Put that text in single quotes.");
        } catch (YAMLException broken) {
            throw new BadInput("broken YAML: " + broken.getMessage() + ".");
        }
    }

    private static void checkLines(String text) {
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n' || text.charAt(i) == '\r') {
                start = i + 1;
            } else if (i - start == LONGEST_LINE) {
                int line = (int) text.substring(0, i).lines().count();
                throw Place.TOP
                        .onLine(line)
                        .error("this line is too long. The limit in YAML is " + Limits.grouped(LONGEST_LINE)
                                + " characters.");
            }
        }
    }

    /**
     * Parsing as far as the limit on values takes a second, and counting their separators next to no time. A colon
     * stands for a key and its value, and a dash, comma or bracket for an item.
     */
    private static void checkSeparators(String text) {
        int colons = 0;
        int dashes = 0;
        int items = 0;
        int line = 1;
        boolean indent = true;
        boolean comment = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean beforeSpace = i + 1 == text.length() || text.charAt(i + 1) <= ' ';
            comment = c != '\n' && c != '\r' && (comment || (indent && c == '#'));
            if (!comment) {
                colons += c == ':' && beforeSpace ? 1 : 0;
                dashes += c == '-' && beforeSpace && indent ? 1 : 0;
                items += c == ',' || c == '[' ? 1 : 0;
            }
            int values = dashes + colons + Math.max(colons, items);
            if (values > Limits.MOST_VALUES) {
                Limits.checkValues(values, Place.TOP.onLine(line));
            }
            line += c == '\n' ? 1 : 0;
            indent = c == '\n' || c == '\r' || (indent && c == ' ');
        }
    }

    private Value document() {
        skip(Event.ID.StreamStart);
        if (!skip(Event.ID.DocumentStart)) {
            return new Value.Scalar(Place.TOP, "", true);
        }
        Value root = value(Place.TOP, 0);
        skip(Event.ID.DocumentEnd);
        if (!skip(Event.ID.StreamEnd)) {
            throw error(parser.getEvent().getStartMark(), "a second document starts here. Keep one in each file.");
        }
        return root;
    }

    private boolean skip(Event.ID kind) {
        return parser.checkEvent(kind) && parser.getEvent() != null;
    }

    private Value value(Place path, int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        Place place = path.onLine(event.getStartMark().getLine() + 1);
        Limits.checkDepth(depth, place);
        if (event instanceof AliasEvent alias) {
            return repeat(alias, place);
        } else if (event.getAnchor() == null) {
            return content(event, place, depth);
        }
        int before = values;
        openAnchors.add(event.getAnchor());
        Value value = content(event, place, depth);
        anchors.put(event.getAnchor(), new Anchored(value, values - before));
        return value;
    }

    private Value repeat(AliasEvent alias, Place place) {
        Anchored anchored = anchors.get(alias.getAnchor());
        if (anchored != null) {
            count(anchored.size(), place);
            return anchored.value() instanceof Value.Scalar scalar
                    ? new Value.Scalar(place, scalar.text(), scalar.isNull())
                    : anchored.value();
        } else if (openAnchors.contains(alias.getAnchor())) {
            throw place.error("aliases (*name) cannot contain themselves.");
        }
        throw error(alias.getStartMark(), null, "found undefined alias " + alias.getAnchor());
    }

    private Value content(NodeEvent event, Place place, int depth) {
        if (event instanceof ScalarEvent scalar) {
            String text = scalar.getValue();
            count(1 + text.length() / CHARACTERS_IN_A_VALUE, place);
            return new Value.Scalar(
                    place, text, scalar.getImplicit().canOmitTagInPlainScalar() && NULLS.contains(text));
        }
        count(1, place);
        return event.is(Event.ID.SequenceStart) ? sequence(place, depth) : mapping(place, depth);
    }

    private Value sequence(Place place, int depth) {
        List<Value> items = new ArrayList<>();
        while (!skip(Event.ID.SequenceEnd)) {
            items.add(value(place.index(items.size()), depth + 1));
            if (depth == 1) {
                limits.check(place.step().toString(), items.size());
            }
        }
        return new Value.Sequence(place, items);
    }

    private Value mapping(Place place, int depth) {
        List<Value.Entry> entries = new ArrayList<>();
        List<Value> merged = new ArrayList<>();
        while (!skip(Event.ID.MappingEnd)) {
            boolean merges = parser.peekEvent() instanceof ScalarEvent next
                    && next.isPlain()
                    && next.getValue().equals("<<");
            Value key = value(place, depth + 1);
            if (!(key instanceof Value.Scalar name)) {
                throw key.expected("a key");
            }
            if (merges) {
                Value source = value(place, depth + 1);
                merged.addAll(source instanceof Value.Sequence several ? several.items() : List.of(source));
            } else {
                entries.add(new Value.Entry(name, value(place.key(name.text()), depth + 1)));
            }
        }
        return new Value.Mapping(place, merged.isEmpty() ? entries : merge(entries, merged));
    }

    /** {@code <<: *anchor} supplies the keys that are still missing. */
    private static List<Value.Entry> merge(List<Value.Entry> own, List<Value> sources) {
        Set<String> keys = new HashSet<>();
        own.forEach(entry -> keys.add(entry.key().text()));
        List<Value.Entry> all = new ArrayList<>(own);
        for (Value source : sources) {
            for (Value.Entry entry : source.asEntries()) {
                if (keys.add(entry.key().text())) {
                    all.add(entry);
                }
            }
        }
        return all;
    }

    private void count(int more, Place place) {
        values += more;
        Limits.checkValues(values, place);
    }

    private static BadInput error(Mark mark, @Nullable Mark start, String problem) {
        String cause = problem.replaceAll("\\p{Cc}", "");
        if (cause.contains("(TAB)")) {
            return error(mark, "a tab cannot indent. Use spaces.");
        }
        String where = start == null || start.getLine() == mark.getLine()
                ? "here"
                : "from line " + (start.getLine() + 1) + " on";
        return error(mark, cause + ". Check the indentation, quotes and brackets " + where + ".");
    }

    private static BadInput error(Mark mark, String cause) {
        return BadInput.syntax(mark.getLine() + 1, mark.getColumn() + 1, "broken YAML: " + cause);
    }
}
