package loopfree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import loopfree.engine.Note;
import loopfree.engine.PortState;
import loopfree.engine.Simulation;
import loopfree.explain.Caption;
import loopfree.explain.Narrator;
import loopfree.formats.ScenarioReader;
import loopfree.scenario.Scenario;
import loopfree.scenario.Time;
import loopfree.scenario.Warnings;
import loopfree.tree.Protocols;
import org.junit.jupiter.api.Test;

/** Each example of VLANs or of a fault has the outcome that the gallery promises. */
class LabsTest {
    private static final Path LABS = Path.of("..", "web", "examples", "labs");

    private final List<Note> notes = new ArrayList<>();

    @Test
    void vlansOnOneTreeKeepTheirBroadcastsApartAndLeaveALinkIdle() throws IOException {
        Simulation network = run("vlans-share-a-tree", 73);
        assertThat(blocked(network, 10)).isEqualTo(blocked(network, 20)).containsExactly("S3:2");
        assertThat(heard()).containsExactly(Map.of("C", 1L), Map.of("D", 1L));
        assertThat(List.of(portTo(network, "S3", "A", 10), portTo(network, "S3", "B", 20)))
                .containsExactly(1, 1);
    }

    @Test
    void aTreePerVlanUsesTheLinkThatOneTreeBlocks() throws IOException {
        Simulation network = run("a-tree-per-vlan", 73);
        assertThat(blocked(network, 10)).containsExactly("S3:2");
        assertThat(blocked(network, 20)).containsExactly("S3:1");
        assertThat(heard()).containsExactly(Map.of("C", 1L), Map.of("D", 1L));
        assertThat(List.of(portTo(network, "S3", "A", 10), portTo(network, "S3", "B", 20)))
                .containsExactly(1, 2);
    }

    @Test
    void aOneWayLinkOpensTheBlockedPortAndABroadcastCirclesIt() throws IOException {
        Simulation network = run("one-way-link", 70);
        assertThat(blocked(network, 1)).containsExactly("S3:2");
        network.runUntil(118 * Time.SECOND);
        notes.clear();
        network.runUntil(120 * Time.SECOND);
        assertThat(blocked(network, 1)).isEmpty();
        assertThat(caption(network).lead()).isEqualTo("Port S3:2 starts forwarding, and there is a loop.");
        network.runUntil(126 * Time.SECOND);
        assertThat(network.isStorm()).isTrue();
        assertThat(network.host("B").duplicates()).isGreaterThan(100);
    }

    @Test
    void aBridgeThatDropsBpdusHidesALoop() throws IOException {
        Simulation network = run("stp-off-makes-a-loop", 29);
        notes.clear();
        network.runUntil(30 * Time.SECOND);
        assertThat(caption(network).why()).contains("S3 has STP off and drops BPDUs");
        network.runUntil(72 * Time.SECOND);
        assertThat(blocked(network, 1)).isEmpty();
        assertThat(network.isStorm()).isTrue();
        assertThat(network.host("B").duplicates()).isGreaterThan(100);
    }

    @Test
    void aBridgeThatPassesBpdusOnIsProtectedByItsNeighbours() throws IOException {
        Simulation network = run("stp-off-neighbours-protect", 29);
        notes.clear();
        network.runUntil(30 * Time.SECOND);
        assertThat(caption(network).lead()).startsWith("The tree stands.");
        network.runUntil(72 * Time.SECOND);
        assertThat(blocked(network, 1)).containsExactly("S2:2");
        assertThat(heard()).containsExactly(Map.of("B", 1L));
    }

    @Test
    void bpduGuardShutsTheRogueOut() throws IOException {
        Simulation network = run("bpdu-guard", 200);
        assertThat(network.bridge("S3").port(3).isErrorDisabled()).isTrue();
        assertThat(rootOf(network, "S3")).isEqualTo("S1");
        assertThat(heard()).containsExactly(Map.of("B", 1L));
    }

    @Test
    void rootGuardBlocksTheRogueUntilItGivesUpItsClaim() throws IOException {
        Simulation network = run("root-guard", 89);
        assertThat(blocked(network, 1)).containsExactly("S3:2", "S3:3");
        assertThat(rootOf(network, "S3")).isEqualTo("S1");
        assertThat(heard()).containsExactly(Map.of("B", 1L));
        network.runUntil(150 * Time.SECOND);
        assertThat(network.bridge("S3").port(3).state(1)).isEqualTo(PortState.FORWARDING);
        assertThat(rootOf(network, "Rogue")).isEqualTo("S1");
    }

    private Simulation run(String name, int seconds) throws IOException {
        Scenario scenario = ScenarioReader.read(Files.readString(LABS.resolve(name + ".yaml")));
        assertThat(Warnings.of(scenario)).isEmpty();
        assertThat(Files.readString(LABS.resolve("index.js")))
                .contains("id: \"labs/" + name + "\"", "title: \"" + scenario.title() + "\"");
        Simulation network = Protocols.simulate(scenario);
        network.follow(scenario.events(), notes::add);
        network.runUntil(seconds * Time.SECOND);
        return network;
    }

    private Caption caption(Simulation network) {
        return Narrator.caption(notes, network).orElseThrow();
    }

    private List<Map<String, Long>> heard() {
        return notes.stream()
                .filter(Note.Sent.class::isInstance)
                .map(note -> ((Note.Sent) note).frame().heard())
                .toList();
    }

    private static int portTo(Simulation network, String bridge, String host, int vlan) {
        return network.bridge(bridge).table(vlan).entries().stream()
                .filter(entry -> entry.host().equals(host))
                .findFirst()
                .orElseThrow()
                .port();
    }

    private static String rootOf(Simulation network, String bridge) {
        return network.bridge(bridge).tree(1).belief().root().name();
    }

    private static List<String> blocked(Simulation network, int vlan) {
        return network.bridges().stream()
                .flatMap(bridge -> bridge.ports().stream())
                .filter(port -> port.state(vlan) == PortState.BLOCKING)
                .map(port -> port.end().toString())
                .toList();
    }
}
