package loopfree.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import loopfree.scenario.Mac;
import loopfree.scenario.Protocol;

/** The plain form in which {@code A = 5} gives a bridge its ID, and {@code A - B : 10} is a link with its cost. */
final class WeightedEdges {
    private static final Pattern WRAPPER = Pattern.compile("(?i)[\\w.]*graph(\\s[^=:{]*+)?\\s*+\\{?");
    private static final Pattern ID = Pattern.compile("([^=:\\[]++)=\\s*+\"?([^\"=]*+)\"?");
    private static final Pattern EDGE = Pattern.compile("([^=:\\[]++)(?::\\s*+\"?([^\"]*+)\"?)?");

    /** Names may hold hyphens where the dash between them has spaces. */
    private static final List<Pattern> DASHES = List.of(Pattern.compile("\\s[-–]\\s"), Pattern.compile("[-–]"));

    private final Draft draft;
    private final Map<String, Draft.Node> bridges = new HashMap<>();
    private final Unique<Integer> ids = new Unique<>("the ID", "Give each bridge its own.");

    private WeightedEdges(Draft draft) {
        this.draft = draft;
    }

    /** Its wrapper is like DOT's, but its edges are not. */
    static boolean matches(String head) {
        List<String> first = PlainText.statements(head)
                .map(Value.Scalar::text)
                .filter(text -> !isWrapper(text))
                .limit(2)
                .toList();
        boolean likeDot = head.contains("--") || head.contains("->") || head.contains("[");
        return !likeDot
                && !first.isEmpty()
                && first.stream()
                        .allMatch(text ->
                                ID.matcher(text).matches() || !ends(text).isEmpty());
    }

    static void read(String text, Draft draft) {
        PlainText.read(text, draft, new WeightedEdges(draft)::statement);
    }

    private static boolean isWrapper(String text) {
        return WRAPPER.matcher(text).matches()
                && (text.endsWith("{") || ends(text).isEmpty());
    }

    /** Empty, unless the statement is an edge. */
    private static List<String> ends(String text) {
        Matcher edge = EDGE.matcher(text);
        if (!edge.matches()) {
            return List.of();
        }
        return DASHES.stream()
                .map(dash -> List.of(dash.split(edge.group(1), 3)))
                .filter(ends -> ends.size() == 2 && ends.stream().noneMatch(String::isBlank))
                .findFirst()
                .orElse(List.of());
    }

    private void statement(Value.Scalar statement) {
        String text = statement.text();
        Place place = statement.place();
        Matcher id = ID.matcher(text);
        List<String> ends = ends(text);
        if (isWrapper(text)) {
            draft.title = text.replaceFirst("^[\\w.]++", "").replace("{", "");
        } else if (id.matches()) {
            int number = Scalars.whole(place.holding(id.group(2)), "a bridge's ID", 0, Integer.MAX_VALUE, 1);
            Draft.Node bridge = bridge(id.group(1), place);
            if (bridge.mac != null) {
                throw statement.error(BadInput.quote(bridge.name) + " already has an ID. Remove one.");
            }
            bridge.mac = new Mac(ids.claim(number, statement));
            draft.notes.add("Each bridge's ID becomes its MAC address, so the lowest still wins");
        } else if (ends.isEmpty()) {
            throw statement.expected("an ID such as \"A = 5\", or a link such as \"A - B : 10\"");
        } else {
            Draft.Link link = draft.link(
                    place,
                    bridge(ends.get(0), place).plug("", place),
                    bridge(ends.get(1), place).plug("", place));
            int colon = text.indexOf(':');
            link.cost = colon < 0
                    ? 1
                    : Scalars.cost(place.holding(text.substring(colon + 1).replace("\"", "")));
            if (colon < 0) {
                draft.notes.add("Links with no cost get a cost of 1");
            }
        }
    }

    private Draft.Node bridge(String name, Place place) {
        return bridges.computeIfAbsent(name.replace("\"", "").strip(), key -> {
            Draft.Node bridge = draft.add(place.holding(key), Device.SWITCH);
            bridge.protocol = Protocol.STP.key();
            return bridge;
        });
    }
}
