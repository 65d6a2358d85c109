package loopfree.engine;

import static org.assertj.core.api.Assertions.assertThat;

import loopfree.Transcript;
import loopfree.formats.ScenarioReader;
import loopfree.scenario.Warnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaticEntryTest {
    /** B is on port 2, whatever the entry says. */
    private static String network(int entry, String events) {
        return """
                protocol: none
                bridges: [{name: S, static: {B: %d}}]
                hosts: [A, B, C]
                links: [{ends: [S, A]}, {ends: [S, B]}, {ends: [S, C]}]
                events: [%s, {at: 1000, do: send, from: A, to: B}]
                """.formatted(entry, events);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{at: 1, do: send, from: B, to: C}",
                "{at: 1, do: cut, link: L2}, {at: 2, do: restore, link: L2}",
                "{at: 1, do: off, bridge: S}, {at: 2, do: on, bridge: S}"
            })
    void itOutlastsAgeingCutsAndRestarts(String events) {
        Transcript run = new Transcript(network(2, events)).skipTo("999").until("1001");

        assertThat(run.heardBy("B")).hasSize(1);
        assertThat(run.heardBy("C")).isEmpty();
    }

    @Test
    void aWrongOneIsNeverCorrected() {
        Transcript run = new Transcript(network(3, "{at: 998, do: send, from: B, to: A}"))
                .skipTo("999")
                .until("1001");

        assertThat(run.heardBy("B")).isEmpty();
        assertThat(run.heardBy("C")).hasSize(1);
        assertThat(run.table("S")).containsExactly("A:1");
    }

    @Test
    void oneToAPortThatIsDownLosesTheFrame() {
        Transcript run = new Transcript(network(2, "{at: 1, do: cut, link: L2}")).until("1001");

        assertThat(run.notes(Note.Discarded.class)).hasSize(1);
        assertThat(run.heardBy("C")).isEmpty();
    }

    @Test
    void oneToAMissingPortOnlyGetsAWarning() {
        String yaml = network(9, "{at: 1, do: cut, link: L3}");

        assertThat(new Transcript(yaml).until("1001").heardBy("B")).hasSize(1);
        assertThat(Warnings.of(ScenarioReader.read(yaml)))
                .containsExactly("Port S:9 has no link, so the static entry for B has no effect.");
    }
}
