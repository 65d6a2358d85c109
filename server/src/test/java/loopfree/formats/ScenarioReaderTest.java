package loopfree.formats;

import static loopfree.scenario.Time.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import loopfree.scenario.BridgeSpec;
import loopfree.scenario.Costs;
import loopfree.scenario.End;
import loopfree.scenario.Event;
import loopfree.scenario.HostSpec;
import loopfree.scenario.LinkSpec;
import loopfree.scenario.Mac;
import loopfree.scenario.PortSpec;
import loopfree.scenario.Protocol;
import loopfree.scenario.Scenario;
import loopfree.scenario.Timers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioReaderTest {
    @Test
    void fillsInTheDefaults() {
        Scenario scenario = ScenarioReader.read("{bridges: [S1, S2], links: [{ends: [S1, S2]}]}");

        assertThat(scenario.protocol()).isEqualTo(Protocol.STP);
        assertThat(scenario.timers()).isEqualTo(Timers.DEFAULT);
        assertThat(scenario.costs()).isEqualTo(Costs.SHORT);
        assertThat(scenario.end()).isEqualTo(60 * SECOND);
        assertThat(scenario.links())
                .containsExactly(new LinkSpec(
                        "L1",
                        List.of(new End("S1", 1), new End("S2", 1)),
                        false,
                        100_000_000,
                        1_000_000,
                        null,
                        false,
                        null));
    }

    @Test
    void defaultPortsAndLinkNamesAvoidThoseStatedLater() {
        Scenario scenario = ScenarioReader.read("""
                bridges: [S1, S2]
                links:
                  - ends: [S1, S1]
                  - ends: [S1, S2, S2]
                  - {name: L1, ends: [S1:1, S2:2]}
                  - ends: [S1:3]
                """);

        assertThat(scenario.links())
                .map(link -> link.name() + link.ends() + link.shared())
                .containsExactly(
                        "L2[S1:2, S1:4]false", "L3[S1:5, S2:1, S2:3]true", "L1[S1:1, S2:2]false", "L4[S1:3]true");
    }

    @Test
    void defaultMacsRiseAsListedAndAvoidStatedOnes() {
        Scenario scenario = ScenarioReader.read("""
                bridges: [Z, Y, X, {name: W, mac: "02:00:00:00:00:01"}]
                hosts: [{name: A, mac: "02:00:00:00:00:03"}, B]
                """);

        assertThat(scenario.bridges()).map(bridge -> bridge.mac().bits() & 0xff).containsExactly(2L, 4L, 5L, 1L);
        assertThat(scenario.hosts().get(1).mac()).hasToString("02:00:00:01:00:02");
    }

    @Test
    void namesStayAsTyped() {
        Scenario scenario =
                ScenarioReader.read("hosts: [{name: N}, {name: no}, {name: 010}, 1e3, null, 1.50, 主机, a:b]");

        assertThat(scenario.hosts())
                .map(HostSpec::name)
                .containsExactly("N", "no", "010", "1e3", "null", "1.50", "主机", "a:b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"00:11:22:03:44:55", "001122034455", "00-11-22-03-44-55", "0011.2203.4455", "0:11:22:3:44:55"})
    void readsEachSpellingOfAMac(String mac) {
        Scenario scenario = ScenarioReader.read("bridges:\n  - name: S1\n    mac: " + mac);

        assertThat(scenario.bridges().get(0).mac()).isEqualTo(new Mac(0x0011_2203_4455L));
    }

    @Test
    void timesAreExactInBothFormats() {
        assertThat(ScenarioReader.read("{\"duration\": 999999.999999999}").duration())
                .isEqualTo(999_999_999_999_999L);
        assertThat(ScenarioReader.read("duration: 1e-9").duration()).isEqualTo(1);
        assertThat(ScenarioReader.read("timers: {forwardDelay: 0.1}").timers().forwardDelay())
                .isEqualTo(100_000_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutAByteOrderMark(String encoding) {
        for (String text :
                List.of("title: Brücke\r\nhosts:\r\n- A\r\n", "{\r\n\t\"title\":\t\"Brücke\",\"hosts\":[\"A\"]}")) {
            for (String mark : List.of("", "\uFEFF")) {
                assertThat(Formats.read((mark + text).getBytes(Charset.forName(encoding)), Limits.PAGE)
                                .scenario())
                        .isEqualTo(ScenarioReader.read("{title: Brücke, hosts: [A]}"));
            }
        }
    }

    @Test
    void forgivesCaseQuotedNumbersCommentsAndTrailingCommas() {
        Scenario loose = ScenarioReader.read("""
                // A comment
                {"Version": "1", "PROTOCOL": "None", "timers": {"max_age": " 10 "}, "duration": null,
                 "bridges": [{"Name": "S1", "priority": "4096.0"},],
                 "events": [{"AT": "1", "Do": "OFF", "bridge": "S1"}]}
                """);

        assertThat(loose).isEqualTo(ScenarioReader.read("""
                protocol: none
                timers: {maxAge: 10}
                bridges: [{name: S1, priority: 4096}]
                events: [{at: 1, do: off, bridge: S1}]
                """));
    }

    @Test
    void followsAliasesAndMergeKeys() {
        Scenario scenario = ScenarioReader.read("""
                bridges:
                  - {name: S1, ports: {1: &fast {cost: 4, edge: yes}, 2: *fast, 3: {<<: *fast, cost: 7}}}
                """);

        BridgeSpec bridge = scenario.bridges().get(0);
        assertThat(bridge.port(2)).isEqualTo(new PortSpec(null, 4, 128, true));
        assertThat(bridge.port(3)).isEqualTo(new PortSpec(null, 7, 128, true));
    }

    @Test
    void furtherEventsKeepTheirOrder() {
        Scenario network = ScenarioReader.read("{bridges: [S1], hosts: [A], links: [{ends: [S1, A]}]}");

        assertThat(ScenarioReader.readEvents(network, """
                        [{"at": 2, "do": "unplug", "port": "A"}, {"at": 1, "do": "send", "from": "A", "to": "Broadcast"}]
                        """))
                .containsExactly(
                        new Event.Unplug(2 * SECOND, End.host("A")),
                        new Event.Send(SECOND, "A", "broadcast", false, null, null));
    }
}
