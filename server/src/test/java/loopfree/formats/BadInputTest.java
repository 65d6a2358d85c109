package loopfree.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class BadInputTest {
    private static final String NETWORK = """
            bridges: [S1, S2]
            hosts: [Alice, Bob]
            links: [{name: Trunk, ends: [S1, S2]}, {ends: [S1, Alice]}]
            """;

    @ParameterizedTest(name = "[{index}] {0}")
    @CsvFileSource(resources = "/mistakes/files.txt", delimiterString = "=>", quoteCharacter = '`')
    void aMistakeInAFile(String text, String message) {
        assertThat(refusal(text.replace("\\n", "\n").replace("\\t", "\t"))).hasMessage(message);
    }

    @ParameterizedTest(name = "[{index}] {0}")
    @CsvFileSource(resources = "/mistakes/events.txt", delimiterString = "=>", quoteCharacter = '`')
    void aMistakeInAnEvent(String event, String message) {
        BadInput refusal = refusal(NETWORK + "events:\n  - " + event);

        assertThat(refusal).hasMessage("line 5, events[0]" + message);
        assertThat(refusal.line()).isEqualTo(5);
    }

    @Test
    void aControlCharacterIsNamed() {
        assertThat(refusal("version: 1\ntitle: a\u0007"))
                .hasMessageStartingWith("line 2: the control character U+0007");
    }

    @Test
    void theMarksOfCopyingAreNamed() {
        assertThat(refusal("```yaml\nversion: 1\n```")).hasMessageStartingWith("line 1: this is a Markdown fence");
        assertThat(refusal("version:\u00A01\ntitle: a"))
                .hasMessageStartingWith("line 1: this line has a no-break space");
    }

    @Test
    void theParsersOwnLimitsGetPlainMessages() {
        assertThat(refusal("title: \"\\UFFFFFFFF\"")).hasMessageContaining("escape names no character");
        assertThat(refusal("{\"duration\": " + "1".repeat(2000) + "}"))
                .hasMessageContaining("the maximum allowed. Check");
    }

    @Test
    void deepNestingDoesNotOverflowTheStack() {
        assertThat(refusal("{\"links\": " + "[".repeat(100_000))).hasMessageContaining("nested too deeply");
        assertThat(refusal("links: " + "[".repeat(100_000))).hasMessageContaining("The limit is 40 levels");
    }

    @Test
    void aliasesCannotExhaustMemory() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 35; i++) {
            bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        assertThat(refusal(bomb.toString())).hasMessageContaining("too many values");
        assertThat(refusal("links: &self [*self]")).hasMessageContaining("contain themselves");
    }

    private static BadInput refusal(String text) {
        return catchThrowableOfType(BadInput.class, () -> ScenarioReader.read(text));
    }
}
