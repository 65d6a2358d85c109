package loopfree.formats;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/** YAML, composed but never constructed: no scalar is converted, and no tag makes an object. */
final class YamlSyntax {
    /** Aliases let a few lines stand for billions of values. */
    private static final int MOST_VALUES = 500_000;

    private int values;

    private YamlSyntax() {}

    static Value parse(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Document.LARGEST);
        options.setNestingDepthLimit(Value.DEEPEST);
        options.setMaxAliasesForCollections(MOST_VALUES);
        try {
            Node root = new Yaml(options).compose(new StringReader(text));
            return root == null ? new Value.Scalar(Place.TOP, "", true) : new YamlSyntax().value(root, Place.TOP, 0);
        } catch (MarkedYAMLException broken) {
            throw error(broken);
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

    private Value value(Node node, Place path, int depth) {
        Place place = path.onLine(node.getStartMark().getLine() + 1);
        count(place, depth);
        if (node instanceof SequenceNode sequence) {
            List<Value> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(value(item, place.index(items.size()), depth + 1));
            }
            return new Value.Sequence(place, items);
        }
        if (node instanceof MappingNode mapping) {
            return mapping(mapping, place, depth);
        }
        return new Value.Scalar(
                place, ((ScalarNode) node).getValue(), node.getTag().equals(Tag.NULL));
    }

    private Value mapping(MappingNode mapping, Place place, int depth) {
        List<Value.Entry> entries = new ArrayList<>();
        List<Value> merged = new ArrayList<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Value key = value(tuple.getKeyNode(), place, depth + 1);
            if (!(key instanceof Value.Scalar name)) {
                throw key.expected("a key");
            }
            if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
                Value source = value(tuple.getValueNode(), place, depth + 1);
                merged.addAll(source instanceof Value.Sequence several ? several.items() : List.of(source));
            } else {
                entries.add(new Value.Entry(name, value(tuple.getValueNode(), place.key(name.text()), depth + 1)));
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

    private void count(Place place, int depth) {
        if (++values > MOST_VALUES || depth > Value.DEEPEST) {
            throw Place.TOP
                    .onLine(place.line())
                    .error(
                            "the file holds too many values. Look for aliases (*name) that repeat or contain themselves.");
        }
    }

    private static BadInput error(MarkedYAMLException broken) {
        Mark mark = broken.getProblemMark();
        Mark start = broken.getContextMark();
        String cause = broken.getProblem().replaceAll("\\p{Cc}", "");
        if (cause.contains("(TAB)")) {
            cause = "a tab cannot indent. Use spaces.";
        } else if (cause.contains("another document")) {
            cause = "a second document starts here. Keep one in each file.";
        } else if (start != null && start.getLine() != mark.getLine()) {
            cause += ". Check the indentation, quotes and brackets from line " + (start.getLine() + 1) + " on.";
        } else {
            cause += ". Check the indentation, quotes and brackets here.";
        }
        return BadInput.syntax(mark.getLine() + 1, mark.getColumn() + 1, "broken YAML: " + cause);
    }
}
