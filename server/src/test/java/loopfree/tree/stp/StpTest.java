package loopfree.tree.stp;

import static loopfree.Chains.chain;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import loopfree.Transcript;
import loopfree.engine.Note;
import loopfree.engine.Role;
import loopfree.scenario.Time;
import loopfree.tree.TreeNote;
import org.junit.jupiter.api.Test;

/** The root says hello at even seconds, and a BPDU takes 0.00100512 s a hop. */
class StpTest {
    /** S1 is the root, and S3:2 blocks. */
    private static final String TRIANGLE = """
            bridges: [S1, S2, S3]
            links: [{name: L12, ends: [S1, S2]}, {name: L13, ends: [S1, S3]}, {ends: [S2, S3]}]
            events:
            """;

    @Test
    void aPortSpendsOneForwardDelayListeningAndOneLearning() {
        Transcript run = new Transcript(TRIANGLE).until("100");

        assertThat(run.statesOf("S2:2")).containsExactly("0 BLOCKING", "0 LISTENING", "15 LEARNING", "30 FORWARDING");
        assertThat(run.statesOf("S3:2")).containsExactly("0 BLOCKING", "0 LISTENING", "1.00100512 BLOCKING");
    }

    @Test
    void goingFromDesignatedToRootDoesNotRestartTheDelay() {
        Transcript run = new Transcript(TRIANGLE + "- {at: 10, do: priority, bridge: S2, value: 0}").skipTo("9");

        assertThat(run.until("40").statesOf("S1:1")).containsExactly("15 LEARNING", "30 FORWARDING");
        assertThat(run.simulation().bridge("S1").tree(1).port(1).role()).isEqualTo(Role.ROOT);
    }

    @Test
    void anEdgePortIsReportedAsOneOnlyUntilItHearsABpdu() {
        Transcript run =
                new Transcript("bridges: [S1, {name: S2, ports: {1: {edge: true}}}]\nlinks: [{ends: [S1, S2]}]");

        assertThat(run.until("0").simulation().bridge("S2").tree(1).port(1).isOperEdge())
                .isTrue();
        assertThat(run.until("1").simulation().bridge("S2").tree(1).port(1).isOperEdge())
                .isFalse();
    }

    @Test
    void aDirectFailureHealsInThirtySeconds() {
        assertThat(afterFault("do: cut, link: L13").statesOf("S3:2"))
                .containsExactly("101 LISTENING", "116 LEARNING", "131 FORWARDING");
    }

    @Test
    void aSilentFailureWaitsForMaxAgeFromTheLastHello() {
        assertThat(afterFault("do: silence, link: L13").statesOf("S3:2"))
                .containsExactly("120.00100512 LISTENING", "135.00100512 LEARNING", "150.00100512 FORWARDING");
    }

    /** What S3 last heard from S2 was already a second old. */
    @Test
    void worseNewsFromTheSameNeighbourIsIgnoredUntilTheOldExpires() {
        Transcript run = afterFault("do: cut, link: L12");

        assertThat(run.statesOf("S3:2"))
                .containsExactly("119.00201024 LISTENING", "134.00201024 LEARNING", "149.00201024 FORWARDING");
        assertThat(run.notes(TreeNote.Received.class))
                .anyMatch(note -> note.outcome() == TreeNote.Outcome.WORSE_NEWS_IGNORED);
    }

    @Test
    void theReceiverAddsItsOwnPortsCost() {
        assertThat(afterFault("do: cost, port: S1:2, value: 100").notes(Note.RoleChanged.class))
                .isEmpty();

        Transcript run = afterFault("do: cost, port: S3:1, value: 39");
        assertThat(run.statesOf("S3:1")).containsExactly("101 BLOCKING");
        assertThat(run.statesOf("S3:2")).endsWith("131 FORWARDING");
        assertThat(run.simulation().bridge("S3").tree(1).belief().rootCost()).isEqualTo(38);
    }

    @Test
    void longCostsFollowTheSpeed() {
        Transcript run = new Transcript("""
                costs: long
                bridges: [S1, S2, S3]
                links: [{ends: [S1, S2], speed: 1000}, {ends: [S2, S3]}]
                """).until("5");

        assertThat(run.simulation().bridge("S3").tree(1).belief().rootCost()).isEqualTo(220_000);
    }

    @Test
    void eachHopAddsASecondOfMessageAge() {
        assertThat(messageAges(new Transcript(chain(3)).skipTo("99").until("101")))
                .containsExactly("100 S0:1 0", "100.00100512 S1:2 1", "100.00201024 S2:2 2");
    }

    /** S1 spoke at 0, so the root's first word waits there from 0.00100512 until 1. */
    @Test
    void theHoldTimeDelaysABpduAndTheWaitAgesIt() {
        assertThat(messageAges(new Transcript(chain(2)).until("1.5")))
                .filteredOn(line -> line.contains("S1:2"))
                .containsExactly("0 S1:2 0", "1 S1:2 1.99899488");
    }

    @Test
    void tenHopsFormOneSteadyTree() {
        Transcript run = new Transcript(chain(10)).until("300");

        assertThat(run.notes(TreeNote.Expired.class)).isEmpty();
        assertThat(run.simulation().bridge("S10").tree(1).belief().root().name())
                .isEqualTo("S0");
    }

    @Test
    void theRootsWordNeverTravelsTwentyOneHops() {
        Transcript run = new Transcript(chain(21)).until("300");

        assertThat(run.notes(TreeNote.RootChanged.class))
                .filteredOn(note -> note.bridge().name().equals("S21"))
                .isNotEmpty()
                .noneMatch(note -> note.to().name().equals("S0"));
    }

    /**
     * While hold timers run, a hop ages a BPDU by nearly two seconds. The far end keeps losing the root, and the
     * acknowledgments of its notices keep every hold timer running.
     */
    @Test
    void twelveHopsKeepThemselvesUnsteady() {
        Transcript run = new Transcript(chain(12)).skipTo("200").until("300");

        assertThat(run.notes(TreeNote.Expired.class))
                .map(note -> note.port().node())
                .contains("S12");
    }

    @Test
    void anEdgePortForwardsAtOnceAndRaisesNoChange() {
        Transcript run = new Transcript("""
                bridges: [{name: S1, ports: {1: {edge: true}}}]
                hosts: [A]
                links: [{ends: [S1, A]}]
                """).until("100");

        assertThat(run.statesOf("S1:1")).containsExactly("0 BLOCKING", "0 FORWARDING");
        assertThat(run.notes(TreeNote.ChangeDetected.class)).isEmpty();
    }

    @Test
    void anEdgePortThatHearsABpduIsAnOrdinaryPort() {
        Transcript run = new Transcript("""
                bridges: [{name: S1, ports: {1: {edge: true}, 2: {edge: true}}}]
                links: [{name: L, ends: [S1, S1]}]
                events: [{at: 11, do: silence, link: L}]
                """).skipTo("0").until("100");

        assertThat(run.statesOf("S1:2"))
                .containsExactly(
                        "0.00100512 BLOCKING",
                        "30.00100512 LISTENING",
                        "45.00100512 LEARNING",
                        "60.00100512 FORWARDING");
    }

    private static Transcript afterFault(String fault) {
        return new Transcript(TRIANGLE + "- {at: 101, " + fault + "}")
                .skipTo("100")
                .until("200");
    }

    private static List<String> messageAges(Transcript run) {
        return run.lines(
                Note.Departed.class,
                note -> note.flight().payload() instanceof ConfigBpdu,
                note -> note.flight().from() + " "
                        + Time.seconds(((ConfigBpdu) note.flight().payload()).messageAge()));
    }
}
