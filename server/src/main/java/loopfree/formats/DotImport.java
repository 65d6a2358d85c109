package loopfree.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import loopfree.scenario.Position;

/** Reads a Graphviz drawing as a network. */
final class DotImport {
    /** The rest are for drawing. */
    static final Set<String> ATTRIBUTES = Set.of(
            "priority",
            "mac",
            "pos",
            "type",
            "function",
            "group",
            "shape",
            "speed",
            "cost",
            "weight",
            "label",
            "tailport",
            "headport",
            "taillabel",
            "headlabel");

    private static final Pattern TWO_PORTS = Pattern.compile("([\\w/]{0,30}\\d)\\s{1,9}([\\w/]{0,30}\\d)");
    private static final Pattern SPEED = Pattern.compile("(?i)([\\d.]{1,12}) ?([MG])(b|bps|b/s|bit/s)?");
    private static final Pattern POINT = Pattern.compile("([^,]{1,40}),([^,!]{1,40})(,[^!]{1,40})?!?");
    private static final Pattern BOX = Pattern.compile("(?i)box|box3d|rect|rectangle|square|m?record");
    private static final Pattern WHOLE = Pattern.compile("[1-9]\\d{0,7}(\\.0)?");

    /** Positions are in points, or in inches if a person wrote them for neato. */
    private static final int WIDEST_IN_INCHES = 30;

    private static final int POINTS_IN_AN_INCH = 72;

    private final Draft draft;
    private final Map<String, Draft.Node> nodes = new HashMap<>();

    private DotImport(Draft draft) {
        this.draft = draft;
    }

    static void read(DotSyntax.Graph graph, Draft draft) {
        DotImport reader = new DotImport(draft);
        draft.title = graph.name();
        graph.nodes().forEach(reader::node);
        reader.cables(graph).forEach(reader::link);
        boolean boxes = graph.nodes().stream().anyMatch(DotImport::isBox);
        graph.nodes().forEach(node -> reader.classify(node, boxes));
        reader.scale();
    }

    private void node(DotSyntax.Node written) {
        Draft.Node node = draft.add(written.name(), Device.SWITCH);
        nodes.put(written.name().text(), node);
        Map<String, Value.Scalar> attributes = written.attributes();
        node.priority = given(attributes, "priority").map(Scalars::anyPriority).orElse(null);
        node.mac = given(attributes, "mac").map(Scalars::mac).orElse(null);
        node.position = given(attributes, "pos").map(DotImport::position).orElse(null);
    }

    /** In DOT, y rises upwards. */
    private static Position position(Value.Scalar pos) {
        Matcher point = POINT.matcher(pos.text().strip());
        if (!point.matches()) {
            throw pos.expected("a position such as \"100,50\"");
        }
        return new Position(
                Scalars.coordinate(pos.place().holding(point.group(1))),
                -Scalars.coordinate(pos.place().holding(point.group(2))));
    }

    private void scale() {
        if (draft.nodes.stream()
                .flatMap(node -> Stream.ofNullable(node.position))
                .allMatch(at -> Math.max(Math.abs(at.x()), Math.abs(at.y())) <= WIDEST_IN_INCHES)) {
            for (Draft.Node node : draft.nodes) {
                if (node.position != null) {
                    node.position = new Position(
                            Math.rint(node.position.x() * POINTS_IN_AN_INCH),
                            Math.rint(node.position.y() * POINTS_IN_AN_INCH));
                }
            }
        }
    }

    /** A strict graph has no parallel edges, and a digraph may draw one cable as an arrow each way. */
    private List<DotSyntax.Edge> cables(DotSyntax.Graph graph) {
        List<DotSyntax.Edge> cables = new ArrayList<>();
        Map<List<DotSyntax.End>, Integer> drawn = new HashMap<>();
        for (DotSyntax.Edge edge : graph.edges()) {
            List<DotSyntax.End> forth = List.of(edge.tail(), edge.head());
            List<DotSyntax.End> back = List.of(edge.head(), edge.tail());
            if (graph.strict() && (drawn.containsKey(forth) || drawn.containsKey(back))) {
                draft.notes.add("The graph is strict, so repeated edges are one link");
            } else if (graph.directed() && drawn.getOrDefault(back, 0) > 0) {
                drawn.merge(back, -1, Integer::sum);
                draft.notes.add("An arrow each way between two nodes is one link");
            } else {
                drawn.merge(forth, 1, Integer::sum);
                cables.add(edge);
            }
        }
        return cables;
    }

    private void link(DotSyntax.Edge edge) {
        Map<String, Value.Scalar> attributes = edge.attributes();
        Matcher ports = TWO_PORTS.matcher(text(attributes, "label"));
        boolean labelled = ports.matches();
        Draft.Link link = draft.link(
                edge.place(),
                plug(edge, edge.tail(), "tail", labelled ? ports.group(1) : ""),
                plug(edge, edge.head(), "head", labelled ? ports.group(2) : ""));
        link.speed = given(attributes, "speed").map(DotImport::speed).orElse(null);
        link.cost = given(attributes, "cost").map(Scalars::cost).orElse(null);
        for (String key : List.of("label", "weight")) {
            if (link.cost == null
                    && link.speed == null
                    && WHOLE.matcher(text(attributes, key)).matches()) {
                link.cost = Scalars.cost(edge.place().holding(text(attributes, key)));
                draft.notes.add("An edge's " + key + " is taken as its cost");
            }
        }
    }

    private Draft.Port plug(DotSyntax.Edge edge, DotSyntax.End end, String side, String fromLabel) {
        String port = Stream.of(
                        end.port(),
                        DotSyntax.withoutCompass(text(edge.attributes(), side + "port")),
                        text(edge.attributes(), side + "label"),
                        fromLabel)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
        return Objects.requireNonNull(nodes.get(end.node())).plug(port, edge.place());
    }

    private static long speed(Value.Scalar speed) {
        Matcher unit = SPEED.matcher(speed.text().strip());
        return Scalars.speed(
                unit.matches()
                        ? speed.place().holding(unit.group(1) + (unit.group(2).equalsIgnoreCase("G") ? "e3" : ""))
                        : speed);
    }

    /** What the file says, or else what the name suggests. Among boxes, a node of another shape with one link is a host. */
    private void classify(DotSyntax.Node written, boolean amongBoxes) {
        Draft.Node node = Objects.requireNonNull(nodes.get(written.name().text()));
        Map<String, Value.Scalar> attributes = written.attributes();
        Optional<Device> stated =
                Device.guess(text(attributes, "type"), text(attributes, "function"), text(attributes, "group"));
        if (stated.isPresent() || node.priority != null) {
            node.device = stated.orElse(Device.SWITCH);
            return;
        }
        node.device = Device.guess(node.name)
                .orElse(amongBoxes && !isBox(written) && node.ports.size() == 1 ? Device.HOST : Device.SWITCH);
        if (node.device != Device.SWITCH) {
            draft.notes.add(
                    "Taken for " + node.device.name().toLowerCase(Locale.ROOT)
                            + "s by name or shape (type=switch overrides this)",
                    node.name);
        }
    }

    private static boolean isBox(DotSyntax.Node node) {
        return BOX.matcher(text(node.attributes(), "shape")).matches();
    }

    private static Optional<Value.Scalar> given(Map<String, Value.Scalar> attributes, String key) {
        return Optional.ofNullable(attributes.get(key))
                .filter(value -> !value.text().isEmpty());
    }

    private static String text(Map<String, Value.Scalar> attributes, String key) {
        return given(attributes, key).map(value -> value.text().strip()).orElse("");
    }
}
