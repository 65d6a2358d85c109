package loopfree.scenario;

import static loopfree.Chains.chain;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import loopfree.formats.ScenarioReader;
import org.junit.jupiter.api.Test;

class WarningsTest {
    @Test
    void sixteenHopsAreTooDeep() {
        assertThat(warnings(chain(15))).isEmpty();
        assertThat(warnings(chain(16))).singleElement().asString().startsWith("S16 is 16 hops from the root, S0,");
    }

    @Test
    void depthCountsFromTheRootAndAgainstMaxAge() {
        assertThat(warnings(chain(16).replace("- S8\n", "- {name: S8, priority: 0}\n")))
                .isEmpty();
        assertThat(warnings(chain(16) + "timers: {maxAge: 28}")).isEmpty();
    }

    @Test
    void aShortCutHelpsOnlyIfTheTreeWouldTakeIt() {
        assertThat(warnings(chain(16) + "- ends: [S0, S16]")).isEmpty();
        assertThat(warnings(chain(16) + "- {ends: [S0, S16], cost: 1000}")).hasSize(1);
    }

    @Test
    void depthMattersOnlyIfStpEverRuns() {
        assertThat(warnings(chain(16) + "protocol: none")).isEmpty();
        assertThat(warnings(chain(16) + "protocol: none\nevents: [{at: 1, do: protocol, value: stp}]"))
                .hasSize(1);
    }

    @Test
    void timersAreHeldToTheStandardsRelations() {
        assertThat(warnings("timers: {hello: 2, maxAge: 6, forwardDelay: 4}")).isEmpty();
        assertThat(warnings("timers: {forwardDelay: 0.1}"))
                .singleElement()
                .asString()
                .contains("forward delay of 0.1 s", "at least 11 s");
        assertThat(warnings("timers: {hello: 10}")).singleElement().asString().contains("at least 22 s");
    }

    @Test
    void settingsNeedAPort() {
        assertThat(warnings("{bridges: [{name: S1, ports: {1: {cost: 4}, 2: {cost: 4}}}], links: [{ends: [S1]}]}"))
                .containsExactly("Port S1:2 has settings but no link, so they have no effect.");
    }

    private static List<String> warnings(String yaml) {
        return Warnings.of(ScenarioReader.read(yaml));
    }
}
