package loopfree.formats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** DOT's grammar: nodes and edges with their attributes, after defaults, chains and subgraphs are worked out. */
final class DotSyntax {
    record Graph(String name, boolean directed, boolean strict, Collection<Node> nodes, List<Edge> edges) {}

    record Node(Value.Scalar name, Map<String, Value.Scalar> attributes) {}

    /** Its port is empty if it has none. */
    record End(String node, String port) {}

    record Edge(Place place, End tail, End head, Map<String, Value.Scalar> attributes) {}

    /** The defaults in force, and the nodes met, in one pair of braces. */
    private record Scope(Map<String, Value.Scalar> node, Map<String, Value.Scalar> edge, Set<End> members, int depth) {
        Scope inner() {
            return new Scope(new HashMap<>(node), new HashMap<>(edge), new LinkedHashSet<>(), depth + 1);
        }
    }

    private static final Pattern START = Pattern.compile("(?i)(strict\\s++)?(di)?graph(\\s*+[{\"]|\\s++[^:\\s])");
    private static final Set<String> COMPASS = Set.of("n", "ne", "e", "se", "s", "sw", "w", "nw", "c", "_");

    private final DotTokens tokens;
    private final Limits limits;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();

    private DotSyntax(String text, Limits limits) {
        this.tokens = new DotTokens(text);
        this.limits = limits;
    }

    static boolean matches(String head) {
        return START.matcher(head).lookingAt();
    }

    static Graph parse(String text, Limits limits) {
        return new DotSyntax(text, limits).graph();
    }

    private Graph graph() {
        boolean strict = tokens.takes("strict");
        boolean directed = tokens.takes("digraph");
        if (!directed) {
            tokens.require("graph");
        }
        String name = tokens.sees("{") ? "" : tokens.id("the graph's name").text();
        block(new Scope(Map.of(), Map.of(), Set.of(), 0));
        tokens.takes(";");
        if (!tokens.atEnd()) {
            throw tokens.unexpected("nothing after the graph's closing brace");
        }
        return new Graph(name, directed, strict, nodes.values(), edges);
    }

    private Set<End> block(Scope outer) {
        Scope scope = outer.inner();
        Limits.checkDepth(scope.depth(), tokens.place());
        tokens.require("{");
        while (!tokens.takes("}")) {
            if (tokens.takes("node")) {
                scope.node().putAll(attributes());
            } else if (tokens.takes("edge")) {
                scope.edge().putAll(attributes());
            } else if (tokens.takes("graph")) {
                attributes();
            } else if (!tokens.takes(";")) {
                statement(scope);
            }
        }
        return scope.members();
    }

    private void statement(Scope scope) {
        Place place = tokens.place();
        boolean subgraph = tokens.sees("{") || tokens.sees("subgraph");
        List<Collection<End>> chain = new ArrayList<>();
        do {
            chain.add(ends(scope));
        } while (tokens.takes("--"));
        Map<String, Value.Scalar> own = attributes();
        if (chain.size() == 1 && !subgraph) {
            chain.get(0)
                    .forEach(end -> Objects.requireNonNull(nodes.get(end.node()))
                            .attributes()
                            .putAll(own));
        }
        Map<String, Value.Scalar> attributes = new HashMap<>(scope.edge());
        attributes.putAll(own);
        for (int i = 1; i < chain.size(); i++) {
            for (End tail : chain.get(i - 1)) {
                for (End head : chain.get(i)) {
                    edges.add(new Edge(place, tail, head, attributes));
                    limits.check("links", edges.size());
                }
            }
        }
    }

    /** A subgraph's nodes, or a list of nodes; none for a graph's own {@code key = value}. */
    private Collection<End> ends(Scope scope) {
        if (tokens.takes("subgraph") && !tokens.sees("{")) {
            tokens.id("the subgraph's name");
            return subgraph(scope);
        } else if (tokens.sees("{")) {
            return subgraph(scope);
        }
        List<End> ends = new ArrayList<>();
        do {
            Value.Scalar name = tokens.id("a node, or the closing brace");
            if (tokens.takes("=")) {
                tokens.id("a value");
                return List.of();
            }
            nodes.computeIfAbsent(name.text(), key -> new Node(name, new HashMap<>(scope.node())));
            limits.check("nodes", nodes.size());
            scope.members().add(new End(name.text(), ""));
            ends.add(new End(name.text(), port()));
        } while (tokens.takes(","));
        return ends;
    }

    private Set<End> subgraph(Scope scope) {
        Set<End> members = block(scope);
        scope.members().addAll(members);
        return members;
    }

    private String port() {
        String port = tokens.takes(":") ? tokens.id("a port").text().strip() : "";
        if (tokens.takes(":")) {
            tokens.id("a compass point");
            return port;
        }
        return withoutCompass(port);
    }

    /** A compass point says where a line is drawn, and names no port. */
    static String withoutCompass(String port) {
        return COMPASS.contains(port) ? "" : port;
    }

    private Map<String, Value.Scalar> attributes() {
        Map<String, Value.Scalar> attributes = new HashMap<>();
        while (tokens.takes("[")) {
            while (!tokens.takes("]")) {
                String key = tokens.id("an attribute, or ]").text().toLowerCase(Locale.ROOT);
                tokens.require("=");
                Value.Scalar value = tokens.id("a value");
                if (DotImport.ATTRIBUTES.contains(key)) {
                    attributes.put(key, value);
                }
                if (!tokens.takes(",")) {
                    tokens.takes(";");
                }
            }
        }
        return attributes;
    }
}
