package loopfree.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import loopfree.formats.ScenarioReader;
import loopfree.scenario.Protocol;
import loopfree.scenario.Scenario;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Scenarios with known answers, most of them recorded from real bridges. Each protocol that exists is held to all of
 * its cases. What a case does not name is free, but a table must match whole.
 */
class ConformanceTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TestFactory
    List<DynamicTest> cases() throws IOException {
        List<String> protocols = Arrays.stream(Protocol.values())
                .map(Protocol::base)
                .map(Protocol::key)
                .toList();
        List<JsonNode> cases = new ArrayList<>();
        for (String file : List.of("lectures", "random", "teaching")) {
            try (InputStream lines = getClass().getResourceAsStream("/conformance/" + file + ".jsonl")) {
                cases.addAll(JSON.readerFor(JsonNode.class)
                        .<JsonNode>readValues(lines)
                        .readAll());
            }
        }
        assertThat(cases).map(ConformanceTest::protocol).containsAll(protocols);
        return cases.stream()
                .filter(each -> protocols.contains(protocol(each)))
                .map(each -> dynamicTest(each.get("name").asText(), () -> check(each)))
                .toList();
    }

    private static String protocol(JsonNode each) {
        return each.at("/scenario/protocol").asText();
    }

    private static void check(JsonNode each) throws IOException {
        Scenario scenario = ScenarioReader.read(each.get("scenario").toString());
        for (JsonNode stop : each.get("expect")) {
            String at = stop.get("at").asText();
            JsonNode report = JSON.readTree(
                    Report.of(scenario, ScenarioReader.readTime(at)).toJson());
            String place = each.get("name").asText() + " at " + at + " s: ";
            for (String key : List.of("bridges", "storm")) {
                if (stop.has(key)) {
                    compare(stop.get(key), report.path(key), place + key);
                }
            }
            if (stop.has("heard")) {
                compareHeard(stop.get("heard"), report.get("frames"), place);
            }
            if (stop.has("settledBetween")) {
                assertThat(report.get("settledAt").asDouble())
                        .as(place + "settledAt")
                        .isBetween(
                                stop.at("/settledBetween/0").asDouble(),
                                stop.at("/settledBetween/1").asDouble());
            }
        }
    }

    private static void compare(JsonNode expected, JsonNode actual, String path) {
        if (expected.isObject() && !path.endsWith(".table")) {
            expected.properties()
                    .forEach(field ->
                            compare(field.getValue(), actual.path(field.getKey()), path + "." + field.getKey()));
        } else {
            assertThat(actual).as(path).isEqualTo(expected);
        }
    }

    private static void compareHeard(JsonNode expected, JsonNode frames, String place) {
        assertThat(frames).as(place + "frames").hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            if (!expected.get(i).isNull()) {
                assertThat(frames.get(i).get("heard")).as(place + "frame " + i).isEqualTo(expected.get(i));
            }
        }
    }
}
