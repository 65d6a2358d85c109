package loopfree.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import loopfree.formats.ScenarioReader;
import loopfree.scenario.BridgeSpec;
import loopfree.scenario.HostSpec;
import loopfree.scenario.LinkSpec;
import loopfree.scenario.Scenario;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The gallery's examples are the lectures' conformance cases, so what they show was recorded from real bridges. */
class ExamplesTest {
    private static final Path EXAMPLES = Path.of("..", "web", "examples");

    @TestFactory
    List<DynamicTest> eachLectureIsAnExample() throws IOException {
        try (InputStream lines = getClass().getResourceAsStream("/conformance/lectures.jsonl")) {
            List<JsonNode> cases = new ObjectMapper()
                    .readerFor(JsonNode.class).<JsonNode>readValues(lines).readAll().stream()
                            .filter(each -> Set.of("none", "stp")
                                    .contains(each.at("/scenario/protocol").asText()))
                            .toList();
            assertThat(EXAMPLES.toFile().list((folder, name) -> name.endsWith(".yaml")))
                    .hasSameSizeAs(cases);
            return cases.stream()
                    .map(each -> dynamicTest(each.get("name").asText(), () -> check(each)))
                    .toList();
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
