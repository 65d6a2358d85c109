package loopfree.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import loopfree.RandomNetworks;
import loopfree.engine.Branch;
import loopfree.engine.Bridge;
import loopfree.engine.BridgeId;
import loopfree.engine.PortId;
import loopfree.engine.Reason;
import loopfree.engine.Role;
import loopfree.engine.Simulation;
import loopfree.engine.Tree;
import loopfree.engine.TreeProtocol;
import loopfree.formats.ScenarioReader;
import loopfree.scenario.Protocol;
import loopfree.scenario.Time;
import loopfree.tree.Offer;
import loopfree.tree.Protocols;
import loopfree.tree.Verdict;
import loopfree.tree.rstp.Waiting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExplanationTest {
    private static final int ROOT = 0;
    private static final int OWN_PORT = 4;

    /** An offer as plain numbers, to be compared without the code under test. */
    private static long[] fields(Offer offer, long added, PortId own) {
        return new long[] {id(offer.root()), offer.cost() + added, id(offer.sender()), id(offer.senderPort()), id(own)};
    }

    /** Priorities go in steps of 4096, so this cannot overflow. */
    private static long id(BridgeId id) {
        return ((id.priority() / 4096L) << 48) + id.mac().bits();
    }

    private static long id(PortId id) {
        return id.priority() * 4096L + id.number();
    }

    private static List<long[]> offers(Branch port) {
        Reason reason = port.reason() instanceof Waiting waiting ? waiting.verdict() : port.reason();
        if (reason instanceof Verdict.RootPort root) {
            return root.paths().stream()
                    .map(path -> fields(path.heard(), path.portCost(), path.port()))
                    .toList();
        } else if (reason instanceof Verdict.Blocked lost) {
            return List.of(fields(lost.rival(), 0, port.id()), fields(lost.own(), 0, port.id()));
        } else if (reason instanceof Verdict.Designated won) {
            return List.of(fields(won.own(), 0, port.id()), fields(won.rival(), 0, port.id()));
        }
        return List.of(fields(((Verdict.Unopposed) reason).own(), 0, port.id()));
    }

    private static List<Integer> marked(Explanation.Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> row.cells().get(i).decides())
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"STP", "RSTP"})
    void atEveryInstantEachMarkedFieldIsTheFirstThatDiffers(Protocol protocol) {
        Set<Integer> fieldsSeen = new TreeSet<>();
        for (long seed = 0; seed < 120; seed++) {
            Simulation network =
                    Protocols.simulate(RandomNetworks.withFaults(seed).withProtocol(protocol));
            Map<Branch, List<Object>> checked = new HashMap<>();
            while (network.nextTime() < RandomNetworks.LAST_EVENT + 30 * Time.SECOND) {
                network.runUntil(network.nextTime());
                for (Bridge owner : network.bridges()) {
                    Tree bridge = owner.tree(1);
                    for (Branch port : bridge.ports()) {
                        List<Object> now =
                                Arrays.asList(port.reason(), port.role(), port.cost(), bridge.belief(), bridge.id());
                        if (!now.equals(checked.put(port, now))) {
                            check(protocol, bridge, port, fieldsSeen);
                        }
                    }
                }
            }
        }
        assertThat(fieldsSeen).containsExactly(ROOT, 1, 2, 3, OWN_PORT);
    }

    private static void check(Protocol protocol, Tree bridge, Branch port, Set<Integer> fieldsSeen) {
        if (port.role() == Role.DISABLED) {
            assertThat(port.reason()).isNull();
            return;
        }
        Explanation why = Explanation.of(protocol, port.id().number(), port.reason());
        List<long[]> offers = offers(port);
        assertThat(why.title()).contains(Words.name(port.role()));
        assertThat(why.rows()).hasSameSizeAs(offers);

        // The offers shown are the bridge's present ones, not those of an earlier decision.
        TreeProtocol.Belief belief = bridge.belief();
        long[] own = offers.get(port.role() == Role.ROOT || port.role() == Role.DESIGNATED ? 0 : 1);
        assertThat(own).startsWith(id(belief.root()), belief.rootCost());
        assertThat(own[OWN_PORT]).isEqualTo(id(port.id()));

        for (int row = 1; row < offers.size(); row++) {
            int first = Arrays.mismatch(offers.get(0), offers.get(row));
            assertThat(offers.get(0)[first]).isLessThan(offers.get(row)[first]);
            assertThat(marked(why.rows().get(row))).containsExactly(first);
            fieldsSeen.add(first);
        }
        assertThat(marked(why.rows().get(0)))
                .isEqualTo(offers.size() == 1 ? List.of() : marked(why.rows().get(1)));
    }

    @Test
    void anIdIsShownFromTheFirstByteThatDiffers() {
        Simulation network = Protocols.simulate(ScenarioReader.read("""
                bridges: [{name: S1, priority: 0}, {name: S2, mac: "02:00:00:00:0a:ff"}, {name: S3, mac: "02:00:00:00:0b:01"}]
                links: [{ends: [S1, S2]}, {ends: [S1, S3]}, {ends: [S2, S3]}]
                """));
        network.runUntil(5 * Time.SECOND);
        Explanation why = Explanation.of(
                Protocol.STP, 2, network.bridge("S3").tree(1).port(2).reason());
        assertThat(why.columns()).containsExactly("root", "cost", "sender");
        assertThat(why.rows())
                .extracting(row -> row.cells().get(2))
                .containsExactly(
                        new Explanation.Cell("S2", "32768 · …0a:ff", true),
                        new Explanation.Cell("S3", "32768 · …0b:01", true));
        assertThat(why.heard()).isEqualTo("root S1 · cost 19 · from S2");
    }
}
