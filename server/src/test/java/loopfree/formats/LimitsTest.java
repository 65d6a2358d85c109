package loopfree.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void thePageTakesFewerBridgesThanTheCommandLine() {
        String yaml = "bridges:\n" + numbered(501, "- S%d\n");

        assertThat(Samples.read("bridges:\n" + numbered(500, "- S%d\n"))
                        .scenario()
                        .bridges())
                .hasSize(500);
        assertRefused(yaml, "more than 500 bridges, which is the limit in the page. The run command takes 5,000.");
        assertThat(Formats.read(yaml.getBytes(UTF_8), Limits.COMMAND_LINE)
                        .scenario()
                        .bridges())
                .hasSize(501);
    }

    @Test
    void aLongListIsRefusedBeforeTheRestIsRead() {
        assertRefused("links:\n" + "- x\n".repeat(3001) + "- x\n\t broken", "3,000 links");
        assertRefused("{\"events\": [" + "0,".repeat(10_001) + " broken", "10,000 events");
    }

    @Test
    void importsHaveTheSameLimits() {
        assertRefused("graph {" + numbered(501, "s%d;") + "}", "500 bridges");
        assertRefused("graph { {" + numbered(100, "a%d ") + "} -- {" + numbered(100, "b%d ") + "} }", "3,000 links");
        assertRefused("A - B\n".repeat(3001), "3,000 links");
        assertRefused("B1: A\n" + "H1 H2\n".repeat(10_001), "10,000 events");
        assertRefused("graph " + "{".repeat(100_000), "The limit is 40 levels");
    }

    @Test
    void inheritedCommandsCannotMultiplyWithoutEnd() {
        assertRefused(
                "topology:\n defaults: {exec: [" + "a,".repeat(1000) + "]}\n nodes:\n" + numbered(1000, "  n%d:\n"),
                "The limit is 500,000");
    }

    @Test
    void sizesAreNamed() throws IOException {
        assertRefused(" ".repeat(Limits.MOST_TEXT + 1), "larger than 8 MB");
        assertRefused("title: " + "a".repeat(200_000), "200,000 characters");
        assertRefused("{\"a\": [" + "0,".repeat(Limits.MOST_VALUES) + "]}", "The limit is 500,000");
        byte[] bomb = Samples.zip("project.gns3", new byte[2 * Limits.MOST_TEXT]);
        assertThatThrownBy(() -> Formats.read(bomb, Limits.PAGE)).hasMessageContaining("unpacks to more than 8 MB");
    }

    private static void assertRefused(String text, String limit) {
        assertThatThrownBy(() -> Samples.read(text))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(limit);
    }

    private static String numbered(int count, String format) {
        return IntStream.range(0, count).mapToObj(format::formatted).collect(joining());
    }

    @Test
    void tooManyValuesAreCountedBeforeYamlIsParsedButCommentsAreNot() {
        // The parser would stop at the tab on line 2.
        assertThatThrownBy(() -> ScenarioReader.read("title:\n\tx\n" + "- 1\n".repeat(600_000)))
                .hasMessageContaining("too many values");
        assertThat(ScenarioReader.read("# a, b, c: d\n".repeat(300_000) + "bridges: [S1]")
                        .bridges())
                .hasSize(1);
    }
}
