package loopfree.tree.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import loopfree.Transcript;
import loopfree.engine.Note;
import loopfree.engine.Role;
import org.junit.jupiter.api.Test;

/** A message takes 1.00512 ms over a default link. */
class CyclesTest {
    private static final String TRIANGLE = """
            protocol: cycles
            bridges: [A, B, C]
            links: [{name: AB, ends: [A, B]}, {name: AC, ends: [A, C]}, {name: BC, ends: [B, C]}]
            """;

    private static List<String> blocks(Transcript run) {
        return run.lines(
                Note.RoleChanged.class,
                change -> change.to() == Role.BLOCKED,
                change -> change.port() + " " + ((Cycle) change.reason()).rule());
    }

    @Test
    void ofTwoEqualWaysTheFirstToArriveWinsAndTheOtherIsAnEvenCycle() {
        Transcript run = new Transcript("""
                protocol: cycles
                bridges: [A, B, C, D]
                links: [{ends: [A, B], delay: 0.005}, {ends: [A, C]}, {ends: [B, D]}, {ends: [C, D]}]
                """).until("30");

        assertThat(blocks(run)).containsExactly("0.00601024 D:1 EVEN_CYCLE");
        assertThat(run.statesOf("D:1")).last().isEqualTo("0.00601024 BLOCKING");
    }

    @Test
    void inAnOddCycleTheHigherIdBlocksAndStillSpeaks() {
        Transcript run = new Transcript(TRIANGLE).until("1");
        assertThat(blocks(run)).containsExactly("0.00201024 C:2 ODD_CYCLE");

        run.skipTo("1").until("3");
        assertThat(run.sentBy("C:2")).containsExactly("2.00100512 CyclesMessage");
        assertThat(run.sentBy("C:1")).isEmpty();
    }

    @Test
    void aBridgeThatHearsItselfBlocksTheHigherPort() {
        Transcript run = new Transcript("{protocol: cycles, bridges: [A], links: [{ends: [A, A]}]}").until("30");

        assertThat(blocks(run)).containsExactly("0.00100512 A:2 OWN_LOOP");
    }

    @Test
    void aRootPortIsNeverBlocked() {
        // C's root port hears C itself, and B, which is as far from the root and lower.
        Transcript run = new Transcript("""
                protocol: cycles
                bridges: [A, B, C]
                links: [{ends: [A, "B:1", "B:2", "C:2", "C:1"]}]
                """).until("30");

        assertThat(run.statesOf("C:2")).containsExactly("0 FORWARDING");
        assertThat(run.statesOf("C:1")).last().asString().endsWith("BLOCKING");
        assertThat(run.notes(CyclesNote.RootTimedOut.class)).isEmpty();
    }

    @Test
    void aBridgeWaitsForItsRootTimerEvenIfItsRootPortGoesDown() {
        Transcript run = new Transcript(TRIANGLE + "events: [{at: 11, do: cut, link: AB}]").until("30");

        assertThat(run.lines(CyclesNote.RootTimedOut.class, any -> true, CyclesNote.RootTimedOut::rootPort))
                .containsExactly("16.00100512 B:1");
        assertThat(run.lines(CyclesNote.BlockTimedOut.class, any -> true, CyclesNote.BlockTimedOut::port))
                .containsExactly("16.00201024 C:2");
    }
}
