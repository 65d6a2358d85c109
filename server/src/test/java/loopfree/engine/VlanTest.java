package loopfree.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import loopfree.explain.Caption;
import loopfree.explain.Line;
import loopfree.explain.Narrator;
import loopfree.formats.ScenarioReader;
import loopfree.formats.ScenarioWriter;
import loopfree.scenario.Scenario;
import loopfree.scenario.Time;
import loopfree.scenario.Warnings;
import loopfree.tree.Protocols;
import org.junit.jupiter.api.Test;

class VlanTest {
    /** A and C are in VLAN 10, B and D in 20. Every link between bridges is a trunk. */
    private static final String TRIANGLE = """
            bridges:
              - {name: S1, ports: {1: {trunk: all}, 2: {trunk: all}}}
              - {name: S2, vlans: {20: {priority: 4096}}, ports: {1: {trunk: all}, 2: {trunk: all}, 3: {vlan: 10}, 4: {vlan: 20}}}
              - {name: S3, ports: {1: {trunk: all}, 2: {trunk: all}, 3: {vlan: 10}, 4: {vlan: 20}}}
            hosts: [A, B, C, D]
            links: [{ends: [S1, S2]}, {ends: [S1, S3]}, {ends: [S2, S3]},
                    {ends: [S2, A]}, {ends: [S2, B]}, {ends: [S3, C]}, {ends: [S3, D]}]
            events: [{at: 70, do: send, from: A, to: broadcast}, {at: 71, do: send, from: B, to: C}]
            """;

    private final List<Note> notes = new ArrayList<>();

    private Simulation run(String text, int seconds) {
        Scenario scenario = ScenarioReader.read(text);
        assertThat(ScenarioReader.read(ScenarioWriter.toText(scenario))).isEqualTo(scenario);
        Simulation network = Protocols.simulate(scenario);
        network.follow(scenario.events(), notes::add);
        network.runUntil(seconds * Time.SECOND);
        return network;
    }

    private List<Map<String, Long>> heard() {
        return notes.stream()
                .filter(Note.Sent.class::isInstance)
                .map(note -> ((Note.Sent) note).frame().heard())
                .toList();
    }

    private List<String> crossings() {
        return notes.stream()
                .filter(Note.Departed.class::isInstance)
                .map(note -> ((Note.Departed) note).flight())
                .filter(flight -> flight.payload() instanceof Copy)
                .map(flight -> flight.from() + " tag " + flight.tag())
                .toList();
    }

    private static List<String> blocked(Simulation network, int vlan) {
        return network.bridges().stream()
                .flatMap(bridge -> bridge.ports().stream())
                .filter(port -> port.state(vlan) == PortState.BLOCKING)
                .map(port -> port.end().toString())
                .toList();
    }

    @Test
    void vlansShareOneTreeButNoFloodOrTable() {
        Simulation network = run("protocol: stp\n" + TRIANGLE, 72);
        assertThat(blocked(network, 10)).isEqualTo(blocked(network, 20)).containsExactly("S3:2");
        assertThat(heard()).containsExactly(Map.of("C", 1L), Map.of("D", 1L));
        assertThat(network.bridge("S1").table(10).entries())
                .extracting(Table.Entry::host)
                .containsExactly("A");
        assertThat(network.bridge("S1").table(20).entries())
                .extracting(Table.Entry::host)
                .containsExactly("B");
        assertThat(crossings()).startsWith("A tag 0", "S2:1 tag 10", "S2:2 tag 10", "S1:2 tag 10", "S3:3 tag 0");
    }

    @Test
    void aTreePerVlanPutsTheBlockedLinkToUse() {
        Simulation network = run("protocol: pvst\n" + TRIANGLE, 72);
        assertThat(blocked(network, 10)).containsExactly("S3:2");
        assertThat(blocked(network, 20)).containsExactly("S3:1");
        assertThat(network.bridge("S3").tree(10).belief().root().priority()).isEqualTo(32_778);
        assertThat(network.bridge("S3").tree(20).belief().root().priority()).isEqualTo(4_116);
        assertThat(heard()).containsExactly(Map.of("C", 1L), Map.of("D", 1L));
    }

    @Test
    void aCostOrPriorityEventCanNameOneVlan() {
        Simulation network = run(
                "protocol: pvst\n"
                        + TRIANGLE.replace(
                                "events: [",
                                "events: [{at: 1, do: cost, port: \"S3:1\", value: 100, vlan: 10}, {at: 1, do: priority, bridge: S3, value: 0, vlan: 1}, "),
                60);
        assertThat(blocked(network, 1)).containsExactly("S2:1");
        assertThat(blocked(network, 10)).containsExactly("S3:1");
        assertThat(network.bridge("S3").tree(20).belief().rootCost()).isEqualTo(19);
    }

    @Test
    void aTrunkDropsWhatItDoesNotAllowAndAHostIgnoresTags() {
        Simulation network = run("""
                protocol: none
                bridges: [{name: S1, ports: {1: {trunk: [10]}, 2: {vlan: 10}}}, {name: S2, ports: {1: {trunk: [20]}, 2: {vlan: 10}}}]
                hosts: [A, B, Tap]
                links: [{ends: [S1, S2, Tap]}, {ends: [S1, A]}, {ends: [S2, B]}]
                events: [{at: 1, do: send, from: A, to: broadcast}]
                """, 2);
        assertThat(heard()).containsExactly(Map.of("Tap", 1L));
        assertThat(network.host("Tap").accepted()).isZero();
        assertThat(notes).filteredOn(Note.Refused.class::isInstance).hasSize(1);
    }

    @Test
    void aNativeVlanMismatchLeaksFramesBetweenVlans() {
        run("""
                protocol: none
                bridges: [{name: S1, ports: {1: {trunk: all, native: 10}, 2: {vlan: 10}}}, {name: S2, ports: {1: {trunk: all, native: 20}, 2: {vlan: 20}}}]
                hosts: [A, B]
                links: [{ends: [S1, S2]}, {ends: [S1, A]}, {ends: [S2, B]}]
                events: [{at: 1, do: send, from: A, to: B}]
                """, 2);
        assertThat(heard()).containsExactly(Map.of("B", 1L));
    }

    @Test
    void captionsAndLinesNameTheVlan() {
        Scenario scenario = ScenarioReader.read("protocol: pvst\n" + TRIANGLE);
        Simulation network = Protocols.simulate(scenario);
        network.runUntil(Time.SECOND);
        network.follow(scenario.events(), notes::add);
        network.runUntil(Time.SECOND + 2 * Time.MILLISECOND);
        Caption caption = Narrator.caption(notes, network).orElseThrow();
        assertThat(caption.lead()).isEqualTo("VLANs 1 and 10: S3 blocks port 2.");
        assertThat(caption.why()).endsWith("VLAN 20: S3 blocks port 1.");
        assertThat(Narrator.lines(notes, network)).extracting(Line::text).contains("VLAN 20: Port S3:1 is blocking.");
    }

    @Test
    void aSharedTreeIsToldThatItIgnoresPrioritiesPerVlan() {
        assertThat(Warnings.of(ScenarioReader.read("protocol: stp\n" + TRIANGLE)))
                .singleElement()
                .asString()
                .contains("\"stp\" ignores", "per VLAN");
        assertThat(Warnings.of(ScenarioReader.read("protocol: pvst\n" + TRIANGLE)))
                .isEmpty();
    }
}
