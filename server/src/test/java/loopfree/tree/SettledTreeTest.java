package loopfree.tree;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import loopfree.RandomNetworks;
import loopfree.Transcript;
import loopfree.engine.Bridge;
import loopfree.engine.Frame;
import loopfree.engine.Note;
import loopfree.engine.Simulation;
import loopfree.engine.TreeProtocol;
import loopfree.scenario.Event;
import loopfree.scenario.HostSpec;
import loopfree.scenario.Protocol;
import loopfree.scenario.Scenario;
import loopfree.scenario.Time;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class SettledTreeTest {
    /** Ample for old news to expire, and for ports to forward after that. */
    private static final long SETTLED = RandomNetworks.LAST_EVENT + 100 * Time.SECOND;

    @Provide
    Arbitrary<Protocol> protocols() {
        return Arbitraries.of(Protocol.TEXTBOOK, Protocol.CYCLES, Protocol.STP, Protocol.RSTP);
    }

    @Provide
    Arbitrary<Protocol> elections() {
        return protocols().filter(protocol -> protocol != Protocol.CYCLES);
    }

    @Property(tries = 1200, seed = "2", shrinking = ShrinkingMode.OFF)
    void theBridgesAgreeWithACentralComputation(@ForAll long seed, @ForAll("elections") Protocol protocol) {
        Scenario scenario = RandomNetworks.withFaults(seed).withProtocol(protocol);
        Simulation simulation = Protocols.simulate(scenario);

        simulation.runUntil(SETTLED);

        assertThat(describe(simulation)).isEqualTo(new CentralTree(new Aftermath(scenario)).describe(protocol));
    }

    /** It may choose another of a bridge's ports for a role, but not another distance, nor another bridge for a LAN. */
    @Property(tries = 400, seed = "4", shrinking = ShrinkingMode.OFF)
    void theCycleRuleFindsATreeOfShortestHops(@ForAll long seed) {
        Scenario scenario = RandomNetworks.withFaults(seed).withProtocol(Protocol.CYCLES);
        Simulation simulation = Protocols.simulate(scenario);

        simulation.runUntil(SETTLED);

        assertThat(withoutPortNumbers(describe(simulation)))
                .isEqualTo(withoutPortNumbers(new CentralTree(new Aftermath(scenario)).describe(Protocol.CYCLES)));
        assertThat(simulation.settledAt()).isLessThan(RandomNetworks.LAST_EVENT + 20 * Time.SECOND);
    }

    private static List<String> withoutPortNumbers(Map<String, String> lines) {
        return lines.entrySet().stream()
                .map(line -> line.getKey().replaceFirst(":.*", "") + " " + line.getValue())
                .sorted()
                .toList();
    }

    @Property(tries = 1000, seed = "3", shrinking = ShrinkingMode.OFF)
    void aBroadcastReachesEachConnectedHostExactlyOnce(@ForAll long seed, @ForAll("protocols") Protocol protocol) {
        Scenario scenario = RandomNetworks.withFaults(seed).withProtocol(protocol);
        List<String> hosts = scenario.hosts().stream().map(HostSpec::name).toList();
        List<Event> events = new ArrayList<>(scenario.events());
        hosts.forEach(host -> events.add(new Event.Send(SETTLED, host, Event.Send.BROADCAST, false, null, null)));
        Transcript run = new Transcript(scenario.withEvents(events));
        Aftermath network = new Aftermath(scenario);

        run.simulation().runUntil(SETTLED + Time.SECOND);

        List<Frame> broadcasts = run.notes(Note.Sent.class).stream()
                .map(Note.Sent::frame)
                .filter(frame -> frame.sentAt() == SETTLED)
                .toList();
        assertThat(broadcasts)
                .hasSameSizeAs(hosts)
                .allSatisfy(frame -> assertThat(frame.heard())
                        .isEqualTo(network.island(frame.from()).stream()
                                .filter(node -> hosts.contains(node) && !node.equals(frame.from()))
                                .collect(toMap(host -> host, host -> 1L))));
        assertThat(run.simulation().framesInFlight()).isZero();
    }

    private static Map<String, String> describe(Simulation simulation) {
        Map<String, String> lines = new TreeMap<>();
        for (Bridge bridge : simulation.bridges()) {
            TreeProtocol.Belief belief = bridge.tree(1).belief();
            lines.put(bridge.name(), belief == null ? "off" : belief.root().name() + " " + belief.rootCost());
            bridge.tree(1).ports().forEach(port -> lines.put(port.end().toString(), port.role() + " " + port.state()));
        }
        return lines;
    }
}
