package loopfree.formats;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.regex.Pattern;
import loopfree.scenario.Scenario;

/** The canonical form as YAML that people can edit: one line for each node, link and event. */
public final class YamlWriter {
    private static final Pattern PLAIN = Pattern.compile("\\p{L}([\\p{L}\\p{N}_./ -]*[\\p{L}\\p{N}])?");

    /** Words that other YAML readers would not take for text. */
    private static final Pattern RESERVED = Pattern.compile("(?i)null|true|false|yes|no|on|off");

    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\xA0\\uFEFF\\uFFFE\\uFFFF]");

    private YamlWriter() {}

    public static String write(Scenario scenario) {
        StringBuilder yaml = new StringBuilder();
        for (Map.Entry<String, JsonNode> field : ScenarioWriter.toJson(scenario).properties()) {
            JsonNode value = field.getValue();
            yaml.append(field.getKey()).append(':');
            if (value.isArray() && !value.isEmpty()) {
                value.forEach(item -> yaml.append("\n  - ").append(flow(item)));
            } else {
                yaml.append(' ').append(flow(value));
            }
            yaml.append('\n');
        }
        return yaml.toString();
    }

    private static String flow(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(YamlWriter::flow).collect(joining(", ", "[", "]"));
        } else if (value.isObject()) {
            return value.propertyStream()
                    .map(field -> key(field.getKey()) + ": " + flow(field.getValue()))
                    .collect(joining(", ", "{", "}"));
        } else if (value.isNumber()) {
            return value.decimalValue().toPlainString();
        }
        return value.isTextual() ? text(value.asText()) : value.asText();
    }

    private static String key(String key) {
        return key.matches("[1-9]\\d{0,3}") ? key : text(key);
    }

    private static String text(String text) {
        if (PLAIN.matcher(text).matches() && !RESERVED.matcher(text).matches()) {
            return text;
        }
        String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
        return '"'
                + UNPRINTABLE
                        .matcher(escaped)
                        .replaceAll(
                                odd -> "\\\\u%04X".formatted((int) odd.group().charAt(0)))
                + '"';
    }
}
