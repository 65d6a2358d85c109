package loopfree.tree;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import loopfree.RandomNetworks;
import loopfree.engine.Branch;
import loopfree.engine.Simulation;
import loopfree.formats.ScenarioReader;
import loopfree.formats.ScenarioWriter;
import loopfree.scenario.BridgeSpec;
import loopfree.scenario.End;
import loopfree.scenario.Event;
import loopfree.scenario.LinkSpec;
import loopfree.scenario.Protocol;
import loopfree.scenario.Scenario;
import loopfree.scenario.Time;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each VLAN's tree is the plain protocol's on that VLAN's links. */
class PerVlanTest {
    private static final List<Integer> VLANS = List.of(1, 10, 20);
    private static final long SETTLED = RandomNetworks.LAST_EVENT + 200 * Time.SECOND;

    static Stream<Protocol> protocols() {
        return Stream.of(Protocol.values()).filter(Protocol::isPerVlan);
    }

    @ParameterizedTest
    @MethodSource("protocols")
    void onRandomNetworksWithFaults(Protocol protocol) {
        int differing = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Scenario network = RandomNetworks.withFaults(seed);
            network = network.withEvents(network.events().stream()
                    .filter(event -> !(event instanceof Event.Send || event instanceof Event.Move))
                    .toList());
            ObjectNode tagged = ScenarioWriter.toJson(network.withProtocol(protocol));
            Map<Integer, ObjectNode> plain = new TreeMap<>();
            for (int vlan : VLANS) {
                plain.put(vlan, ScenarioWriter.toJson(network.withProtocol(protocol.base())));
            }
            spreadOverVlans(network, random, tagged, plain);

            Simulation together = settled(tagged);
            Set<Map<End, String>> trees = new HashSet<>();
            for (int vlan : VLANS) {
                Map<End, String> tree = tree(together, vlan);
                assertThat(tree).as("seed %d, VLAN %d", seed, vlan).isEqualTo(tree(settled(plain.get(vlan)), 1));
                trees.add(tree);
            }
            differing += trees.size() > 1 ? 1 : 0;
        }
        assertThat(differing).isGreaterThan(90);
    }

    /** Makes each link a trunk for some VLANs, and in a VLAN's plain scenario takes the others out for good. */
    private static void spreadOverVlans(
            Scenario network, Random random, ObjectNode tagged, Map<Integer, ObjectNode> plain) {
        for (int i = 0; i < network.links().size(); i++) {
            LinkSpec link = network.links().get(i);
            List<Integer> allowed =
                    VLANS.stream().filter(vlan -> random.nextInt(4) > 0).toList();
            for (End end : link.ends().stream().filter(end -> !end.isHost()).toList()) {
                allowed.forEach(port(tagged, end).putArray("trunk")::add);
                int vlan = VLANS.get(random.nextInt(VLANS.size()));
                boolean hasCostEvent = network.events().stream()
                        .anyMatch(event -> event instanceof Event.SetCost cost
                                && cost.port().equals(end));
                if (!hasCostEvent && random.nextBoolean()) {
                    int cost = 1 + random.nextInt(40);
                    port(tagged, end)
                            .withObjectProperty("vlans")
                            .putObject("" + vlan)
                            .put("cost", cost);
                    port(plain.get(vlan), end).put("cost", cost);
                }
            }
            plain.forEach((vlan, scenario) -> {
                if (!allowed.contains(vlan)) {
                    ((ObjectNode) scenario.get("links").get(network.links().indexOf(link))).put("down", true);
                    scenario.withArray("events")
                            .removeIf(event -> event.path("link").asText().equals(link.name()));
                }
            });
        }
        for (BridgeSpec bridge : network.bridges()) {
            int vlan = VLANS.get(random.nextInt(VLANS.size()));
            int priority = 4096 * random.nextInt(16);
            bridge(tagged, bridge.name())
                    .withObjectProperty("vlans")
                    .putObject("" + vlan)
                    .put("priority", priority);
            bridge(plain.get(vlan), bridge.name()).put("priority", priority);
            plain.get(vlan)
                    .withArray("events")
                    .removeIf(event -> event.path("do").asText().equals("priority")
                            && event.path("bridge").asText().equals(bridge.name()));
        }
    }

    private static ObjectNode bridge(ObjectNode scenario, String name) {
        return (ObjectNode) scenario.get("bridges")
                .valueStream()
                .filter(bridge -> bridge.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static ObjectNode port(ObjectNode scenario, End end) {
        return bridge(scenario, end.node()).withObjectProperty("ports").withObjectProperty("" + end.port());
    }

    private static Simulation settled(ObjectNode scenario) {
        Simulation network = Protocols.simulate(ScenarioReader.read(scenario.toString()));
        network.runUntil(SETTLED);
        return network;
    }

    /** The ports that are up. */
    private static Map<End, String> tree(Simulation network, int vlan) {
        Map<End, String> ports = new HashMap<>();
        network.bridges().stream()
                .flatMap(bridge -> Stream.ofNullable(bridge.tree(vlan)))
                .forEach(tree -> tree.ports().stream()
                        .filter(Branch::isUp)
                        .forEach(port -> ports.put(
                                port.end(),
                                port.role() + " " + port.state() + " "
                                        + tree.belief().root().name() + " "
                                        + tree.belief().rootCost())));
        return ports;
    }
}
