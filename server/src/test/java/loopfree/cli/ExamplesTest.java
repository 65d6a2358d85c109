package loopfree.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import loopfree.formats.ScenarioReader;
import loopfree.scenario.BridgeSpec;
import loopfree.scenario.HostSpec;
import loopfree.scenario.LinkSpec;
import loopfree.scenario.Scenario;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The gallery's examples are conformance cases, so what they show was recorded from real bridges or worked out. */
class ExamplesTest {
    private static final Path EXAMPLES = Path.of("..", "web", "examples");

    /** Of the cases that were worked from the rules, those worth showing. */
    private static final Set<String> WORKED = Set.of(
            "six-switches-rounds",
            "even-ring-textbook",
            "campus-hellos-stop-textbook",
            "odd-ring-cycles",
            "four-bridges-port-fails-cycles");

    /** The even ring has no case under the cycle rule, where the first offer to arrive decides. */
    private static final String EVEN_CYCLE = "even-ring-cycles";

    @TestFactory
    List<DynamicTest> eachLectureIsAnExample() throws IOException {
        List<JsonNode> cases = new ArrayList<>(cases("lectures"));
        for (JsonNode each : cases("teaching")) {
            if (WORKED.contains(each.get("name").asText())) {
                cases.add(each);
            }
            if (each.get("name").asText().equals("even-ring-textbook")) {
                ObjectNode variant = each.deepCopy();
                variant.put("name", EVEN_CYCLE).withObject("/scenario").put("protocol", "cycles");
                cases.add(variant);
            }
        }
        assertThat(EXAMPLES.toFile().list((folder, name) -> name.endsWith(".yaml")))
                .hasSameSizeAs(cases);
        return cases.stream()
                .map(each -> dynamicTest(each.get("name").asText(), () -> check(each)))
                .toList();
    }

    private static List<JsonNode> cases(String file) throws IOException {
        try (InputStream lines = ExamplesTest.class.getResourceAsStream("/conformance/" + file + ".jsonl")) {
            return new ObjectMapper()
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(lines)
                    .readAll();
        }
    }

    private static void check(JsonNode lecture) throws IOException {
        String name = lecture.get("name").asText();
        Scenario example = ScenarioReader.read(Files.readString(EXAMPLES.resolve(name + ".yaml")));
        assertThat(example)
                .usingRecursiveComparison()
                .withStrictTypeChecking()
                .ignoringFields("title", "bridges.position", "hosts.position", "links.position")
                .isEqualTo(ScenarioReader.read(lecture.get("scenario").toString()));
        assertThat(example.bridges()).map(BridgeSpec::position).doesNotContainNull();
        assertThat(example.hosts()).map(HostSpec::position).doesNotContainNull();
        assertThat(example.links())
                .filteredOn(LinkSpec::shared)
                .map(LinkSpec::position)
                .doesNotContainNull();
        assertThat(Files.readString(EXAMPLES.resolve("index.js")))
                .contains("id: \"" + name + "\"", "title: \"" + example.title() + "\"");
    }
}
