package loopfree.engine;

import static org.assertj.core.api.Assertions.assertThat;

import loopfree.explain.Explanation;
import loopfree.formats.ScenarioReader;
import loopfree.formats.ScenarioWriter;
import loopfree.scenario.Protocol;
import loopfree.scenario.Scenario;
import loopfree.scenario.Time;
import loopfree.tree.Protocols;
import org.junit.jupiter.api.Test;

/** The loop, or the protection, that each fault leads to. */
class LabFaultsTest {
    /** A triangle in which S3:2 blocks, and A broadcasts at 150 s. */
    private static Simulation triangle(String s2, String s3, String events, int seconds) {
        return run("""
                bridges: [S1, {name: S2, %s}, {name: S3, %s}]
                hosts: [A, B]
                links: [{name: L12, ends: [S1, S2]}, {name: L13, ends: [S1, S3]}, {name: L23, ends: [S2, S3]},
                        {ends: [S2, A]}, {ends: [S3, B]}]
                events: [{at: 150, do: send, from: A, to: broadcast}, %s]
                """.formatted(s2, s3, events), seconds);
    }

    private static Simulation run(String text, int seconds) {
        Scenario scenario = ScenarioReader.read(text);
        assertThat(ScenarioReader.read(ScenarioWriter.toText(scenario))).isEqualTo(scenario);
        Simulation network = Protocols.simulate(scenario);
        network.runUntil(seconds * Time.SECOND);
        return network;
    }

    private static PortState state(Simulation network, String bridge, int port) {
        return network.bridge(bridge).port(port).state(1);
    }

    @Test
    void aBlockedPortThatHearsNothingOpensALoopInOneDirection() {
        String fault = "{at: 71, do: silence, link: L23, from: \"S2:2\"}";
        // The hello of 70 s was a second old, so it lasts until 89 s, and two forward delays follow.
        assertThat(state(triangle("", "", fault, 119), "S3", 2)).isEqualTo(PortState.LEARNING);
        Simulation later = triangle("", "", fault, 151);
        assertThat(state(later, "S3", 2)).isEqualTo(PortState.FORWARDING);
        assertThat(later.isStorm()).isTrue();
        assertThat(later.host("B").duplicates()).isGreaterThan(100);
    }

    @Test
    void losingTheOtherDirectionChangesNothing() {
        Simulation network = triangle("", "", "{at: 71, do: silence, link: L23, from: \"S3:2\"}", 151);
        assertThat(state(network, "S3", 2)).isEqualTo(PortState.BLOCKING);
        assertThat(network.host("B").accepted()).isEqualTo(1);
    }

    @Test
    void twoOneWayFaultsMakeASilentLink() {
        Simulation network = triangle(
                "",
                "",
                "{at: 71, do: silence, link: L23, from: \"S3:2\"}, {at: 72, do: silence, link: L23, from: \"S2:2\"}",
                151);
        assertThat(network.link("L23").silentFrom()).isNull();
        assertThat(network.isStorm()).isFalse();
    }

    @Test
    void neighboursStillBreakALoopThroughABridgeThatPassesBpdusOn() {
        Simulation network = triangle("stp: false", "", "", 151);
        assertThat(network.bridge("S2").tree(1).belief()).isNull();
        // S3 hears S1's port 1 through S2, and prefers it to S1's port 2.
        assertThat(state(network, "S3", 1)).isEqualTo(PortState.BLOCKING);
        assertThat(network.host("B").accepted()).isEqualTo(1);
    }

    @Test
    void aBridgeThatSwallowsBpdusHidesTheLoop() {
        assertThat(triangle("stp: false, dropBpdus: true", "", "", 151).isStorm())
                .isTrue();
    }

    @Test
    void aLoopOfBridgesWithNoTreeStormsWithDataAlone() {
        String text = """
                bridges: [S1, {name: U1, stp: false}, {name: U2, stp: false}]
                hosts: [A]
                links: [{ends: [S1, U1]}, {ends: [U1, U2]}, {ends: [U1, U2]}, {ends: [U2, A]}]
                events: [{at: 50, do: send, from: A, to: broadcast}]
                """;
        assertThat(run(text, 49).links())
                .allSatisfy(link -> assertThat(link.flights()).isEmpty());
        assertThat(run(text, 51).isStorm()).isTrue();
    }

    @Test
    void bpduGuardShutsThePortUntilItIsPluggedInAgain() {
        String text = """
                bridges: [{name: S1, ports: {1: {edge: true, bpduGuard: true}}}, {name: Rogue, priority: 0}]
                links: [{ends: [S1, Rogue]}]
                events: [{at: 10, do: off, bridge: Rogue}, {at: 20, do: unplug, port: "S1:1"}, {at: 21, do: plug, port: "S1:1"}]
                """;
        Simulation shut = run(text, 5);
        assertThat(shut.bridge("S1").port(1).isErrorDisabled()).isTrue();
        assertThat(state(shut, "Rogue", 1)).isEqualTo(PortState.DISABLED);
        assertThat(shut.bridge("S1").tree(1).belief().root().name()).isEqualTo("S1");
        assertThat(run(text, 19).bridge("S1").port(1).isErrorDisabled()).isTrue();
        assertThat(run(text, 22).bridge("S1").port(1).isErrorDisabled()).isFalse();
    }

    @Test
    void rootGuardBlocksWhileABetterRootIsHeardAndThenRecovers() {
        String text = """
                bridges: [{name: S1, ports: {1: {rootGuard: true}}}, Rogue]
                links: [{ends: [S1, Rogue]}]
                events: [{at: 71, do: priority, bridge: Rogue, value: 0}, {at: 100, do: priority, bridge: Rogue, value: 61440}]
                """;
        Tree guarded = run(text, 99).bridge("S1").tree(1);
        assertThat(guarded.belief().root().name()).isEqualTo("S1");
        assertThat(guarded.port(1).state()).isEqualTo(PortState.BLOCKING);
        assertThat(Explanation.of(Protocol.STP, 1, guarded.port(1).reason()).title())
                .endsWith("blocked by root guard");
        assertThat(state(run(text, 150), "S1", 1)).isEqualTo(PortState.FORWARDING);
    }
}
