package loopfree.tree.rstp;

import static loopfree.Chains.chain;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import loopfree.Transcript;
import loopfree.engine.Branch;
import loopfree.engine.Note;
import loopfree.engine.PortState;
import loopfree.engine.Role;
import loopfree.formats.ScenarioReader;
import loopfree.scenario.Time;
import loopfree.scenario.Warnings;
import loopfree.tree.TreeNote;
import loopfree.tree.Verdict;
import org.junit.jupiter.api.Test;

/** A BPDU takes 0.00100512 s a hop. */
class RstpTest {
    /** S1 is the root, and S3:2 is an alternate port. */
    private static final String TRIANGLE = """
            bridges: [S1, S2, S3]
            hosts: [A, B]
            links:
            - {name: L12, ends: [S1, S2]}
            - {name: L13, ends: [S1, S3]}
            - {name: L23, ends: [S2, S3]}
            - {ends: [S2, A]}
            - {ends: [S3, B]}
            events:
            """;

    private static Transcript rstp(String yaml) {
        return new Transcript("protocol: rstp\n" + yaml);
    }

    private static Transcript afterFault(String fault) {
        return rstp(TRIANGLE + "- {at: 21, " + fault + "}").skipTo("20").until("100");
    }

    private static Branch port(Transcript run, String bridge, int number) {
        return run.simulation().bridge(bridge).tree(1).port(number);
    }

    @Test
    void anAlternatePortHealsADirectFailureInTheSameInstant() {
        Transcript run = afterFault("do: cut, link: L13");

        assertThat(run.statesOf("S3:2")).containsExactly("21 LEARNING", "21 FORWARDING");
        assertThat(run.simulation().settledAt()).isEqualTo(21 * Time.SECOND);
    }

    @Test
    void worseNewsAProposalAndAnAgreementHealAnIndirectFailure() {
        Transcript run = afterFault("do: cut, link: L12");

        assertThat(run.statesOf("S3:2")).containsExactly("21.00301536 LEARNING", "21.00301536 FORWARDING");
        assertThat(run.simulation().settledAt()).isEqualTo(21_003_015_360L);
    }

    @Test
    void aSilentFailureHealsThreeHellosAfterTheLastOneHeard() {
        Transcript run = afterFault("do: silence, link: L13");

        assertThat(run.statesOf("S3:2")).containsExactly("26.00301536 LEARNING", "26.00301536 FORWARDING");
        assertThat(run.notes(TreeNote.Expired.class))
                .map(TreeNote.Expired::heardAt)
                .containsExactly(20_003_015_360L);
    }

    @Test
    void theOneClosedPortTravelsDownAChain() {
        Transcript run = rstp("""
                bridges: [{name: S1, priority: 0}, S2, S3, {name: S4, priority: 4096}]
                links: [{name: L, ends: [S1, S2], down: true}, {ends: [S2, S3]}, {ends: [S3, S4]}]
                events: [{at: 11, do: restore, link: L}]
                """).skipTo("10").until("60");

        assertThat(run.lines(RstpNote.Stopped.class, stopped -> true, RstpNote::port))
                .containsExactly("11.00100512 S2:2", "11.00201024 S3:2");
        assertThat(run.lines(
                        RstpNote.Opened.class,
                        opened -> opened.warrant() == RstpNote.Warrant.AGREEMENT,
                        RstpNote::port))
                .containsExactly("11.00201024 S1:1", "11.00301536 S2:2", "11.00402048 S3:2");
    }

    @Test
    void onASharedLinkAPortDiscardsForMaxAgeAndLearnsForOneHello() {
        Transcript run = rstp("bridges: [S1, S2]\nlinks: [{ends: [S1, S2], shared: true}]")
                .until("100");

        assertThat(run.statesOf("S1:1")).containsExactly("0 DISCARDING", "20 LEARNING", "22 FORWARDING");
        assertThat(run.notes(RstpNote.EdgeDetected.class)).isEmpty();
    }

    @Test
    void aBackupPortTakesOverOnlyByTimers() {
        Transcript run = rstp("""
                bridges: [S1]
                links: [{ends: [S1, S1], shared: true}]
                events: [{at: 31, do: unplug, port: "S1:1"}]
                """).skipTo("30");
        assertThat(port(run, "S1", 2).role()).isEqualTo(Role.BACKUP);

        assertThat(run.until("100").statesOf("S1:2")).containsExactly("38.00100512 LEARNING", "40.00100512 FORWARDING");
    }

    @Test
    void anEdgePortIsSetOrDetectedAndRaisesNoTopologyChange() {
        Transcript run = rstp("""
                bridges: [{name: S1, ports: {1: {edge: true}}}]
                hosts: [A, B, C]
                links: [{ends: [S1, A]}, {ends: [S1, B]}, {ends: [S1, C], shared: true}]
                """).until("100");

        assertThat(run.statesOf("S1:1")).endsWith("0 FORWARDING");
        assertThat(run.statesOf("S1:2")).containsExactly("0 DISCARDING", "3 LEARNING", "3 FORWARDING");
        assertThat(run.statesOf("S1:3")).containsExactly("0 DISCARDING", "20 LEARNING", "20 FORWARDING");
        assertThat(run.simulation().bridge("S1").tree(1).ports()).allMatch(Branch::isOperEdge);
        assertThat(run.notes(RstpNote.ChangeDetected.class)).isEmpty();
    }

    @Test
    void anEdgePortThatHearsABpduIsOneNoLongerUntilItGoesDown() {
        Transcript run = rstp("""
                bridges: [S1, {name: S2, ports: {1: {edge: true}}}]
                links: [{name: L, ends: [S1, S2]}]
                events: [{at: 5, do: cut, link: L}, {at: 6, do: restore, link: L}]
                """);

        assertThat(port(run.until("4"), "S2", 1).isOperEdge()).isFalse();
        assertThat(port(run.until("6"), "S2", 1).isOperEdge()).isTrue();
    }

    @Test
    void aPortSendsSixBpdusInABurstAndThenOneASecond() {
        StringBuilder yaml = new StringBuilder(chain(2) + "events:\n");
        IntStream.range(0, 10)
                .forEach(i -> yaml.append("- {at: 21.5%d, do: cost, port: 'S1:1', value: %d}\n".formatted(i, i + 1)));

        assertThat(rstp(yaml.toString()).skipTo("21").until("25").sentBy("S1:2"))
                .map(line -> line.replace(" RstBpdu", ""))
                .containsExactly("21.5", "21.51", "21.52", "21.53", "21.54", "21.55", "22.5", "24.5");
    }

    @Test
    void aDisputeKeepsAOneWayLinkFromClosingALoopUntilItIsMended() {
        Transcript run = rstp(TRIANGLE + """
                - {at: 21, do: silence, link: L23, from: "S2:2"}
                - {at: 50, do: send, from: A, to: broadcast}
                - {at: 61, do: restore, link: L23}
                """).skipTo("20").until("60");

        assertThat(run.statesOf("S3:2")).containsExactly("28.00402048 LEARNING", "29.00402048 FORWARDING");
        assertThat(run.statesOf("S2:2")).containsExactly("28.0050256 DISCARDING");
        assertThat(port(run, "S2", 2).reason())
                .isInstanceOfSatisfying(
                        Waiting.class, waiting -> assertThat(waiting.cause()).isEqualTo(Waiting.Cause.DISPUTE));
        assertThat(run.heardBy("B")).hasSize(1);

        run.until("64");
        assertThat(port(run, "S2", 2).state()).isEqualTo(PortState.FORWARDING);
        assertThat(port(run, "S3", 2).role()).isEqualTo(Role.ALTERNATE);
    }

    @Test
    void aTopologyChangeFlushesAllButEdgePortsAndThePortThatItCameBy() {
        Transcript run = rstp(TRIANGLE + """
                - {at: 18, do: send, from: B, to: A, reply: true}
                - {at: 21, do: cut, link: L13}
                """).skipTo("20").until("30");

        assertThat(run.lines(
                        Note.Forgot.class,
                        forgot -> forgot.cause() == Note.Forgetting.FLUSHED,
                        forgot -> forgot.port() + " " + forgot.host()))
                .containsExactly("21.00100512 S2:1 B");
        assertThat(run.table("S2")).containsExactly("A:3");
        assertThat(run.table("S1")).containsExactly("A:1");
    }

    @Test
    void rootGuardHoldsAPortBackOnlyWhileBetterOffersCome() {
        Transcript run = rstp("""
                bridges: [{name: S1, ports: {1: {rootGuard: true}}}, S2]
                links: [{ends: [S1, S2]}]
                events: [{at: 11, do: priority, bridge: S2, value: 0}, {at: 41, do: priority, bridge: S2, value: 61440}]
                """).skipTo("10").until("40");

        assertThat(port(run, "S1", 1).reason()).isInstanceOf(Verdict.Guarded.class);
        assertThat(run.simulation().bridge("S1").tree(1).belief().rootPort()).isNull();
        assertThat(run.until("60").statesOf("S1:1"))
                .containsExactly("11.00100512 DISCARDING", "41.00301536 LEARNING", "41.00301536 FORWARDING");
    }

    @Test
    void wordOfADeadRootCirclesUntilItsMessageAgeReachesMaxAge() {
        Transcript run = rstp("""
                bridges: [S1, S2, S3, S4]
                links: [{ends: [S1, S2]}, {ends: [S2, S3]}, {ends: [S2, S4]}, {ends: [S3, S4]}]
                events: [{at: 11, do: off, bridge: S1}]
                """).skipTo("11").until("30");

        List<RstBpdu> stale = run.notes(RstpNote.Received.class).stream()
                .map(RstpNote.Received::bpdu)
                .filter(bpdu -> bpdu.role() == Role.DESIGNATED
                        && bpdu.offer().root().name().equals("S1"))
                .toList();
        assertThat(stale.stream().map(bpdu -> bpdu.offer().cost()).distinct().sorted())
                .containsExactlyElementsOf(IntStream.rangeClosed(3, 20)
                        .mapToObj(hops -> 19L * hops)
                        .toList());
        assertThat(run.simulation().bridge("S4").tree(1).belief().root().name()).isEqualTo("S2");
    }

    @Test
    void hellosFasterThanTheHoldCountAllowsAreWarned() {
        assertThat(Warnings.of(ScenarioReader.read("protocol: rstp\ntimers: {hello: 0.2}\n" + chain(1))))
                .singleElement()
                .asString()
                .contains("hold count");
    }

    @Test
    void theRootsWordCarriesForMaxAgeHopsAndADeeperNetworkIsWarned() {
        Transcript run = rstp(chain(21)).until("60");

        assertThat(run.simulation().bridge("S20").tree(1).belief().root().name())
                .isEqualTo("S0");
        assertThat(run.simulation().bridge("S21").tree(1).belief().root().name())
                .isEqualTo("S21");
        assertThat(Warnings.of(ScenarioReader.read("protocol: rstp\n" + chain(20))))
                .isEmpty();
        assertThat(Warnings.of(ScenarioReader.read("protocol: rstp\n" + chain(21))))
                .singleElement()
                .asString()
                .contains("S21 is 21 hops");
    }
}
