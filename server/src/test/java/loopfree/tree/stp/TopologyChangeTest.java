package loopfree.tree.stp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import loopfree.Transcript;
import loopfree.engine.Note;
import loopfree.tree.TreeNote;
import org.junit.jupiter.api.Test;

/** B's link comes up at 101.5 s, so S3:2 starts to forward at 131.5 s. A BPDU takes 0.00100512 s a hop. */
class TopologyChangeTest {
    private static final String LATE_HOST = """
            bridges: [S1, S2, S3]
            hosts: [A, B]
            links:
            - {ends: [S1, S2]}
            - {name: Up, ends: [S2, S3]}
            - {name: Early, ends: [S1, A]}
            - {name: Late, ends: [S3, B], down: true}
            events:
            - {at: 101.5, do: restore, link: Late}
            """;

    @Test
    void theNoticeGoesUpAndEachHopIsAcknowledged() {
        Transcript run = new Transcript(LATE_HOST).skipTo("100").until("200");

        assertThat(notices(run)).containsExactly("131.5 S3:1", "131.50100512 S2:1");
        assertThat(run.lines(
                        Note.Departed.class,
                        note -> note.flight().payload() instanceof ConfigBpdu config && config.acknowledgment(),
                        note -> note.flight().from()))
                .containsExactly("131.50100512 S2:2", "131.50201024 S1:1");
    }

    @Test
    void aNoticeIsRepeatedEveryHelloUntilItIsAcknowledged() {
        Transcript run = new Transcript(LATE_HOST + """
                - {at: 131, do: silence, link: Up}
                - {at: 135, do: restore, link: Up}
                """).skipTo("100").until("200");

        assertThat(notices(run)).containsExactly("131.5 S3:1", "133.5 S3:1", "135.5 S3:1", "135.50100512 S2:1");
    }

    @Test
    void theRootHoldsTheFlagForMaxAgePlusForwardDelay() {
        Transcript run = new Transcript(LATE_HOST).skipTo("100").until("200");

        assertThat(flags(run, "S1")).containsExactly("131.50201024 true", "166.50201024 false");
        assertThat(flags(run, "S2")).containsExactly("131.50301536 true", "168.00100512 false");
    }

    @Test
    void underTheFlagEntriesLastOneForwardDelayAndStayGone() {
        Transcript run = new Transcript(LATE_HOST + """
                - {at: 90, do: send, from: A, to: B}
                - {at: 140, do: send, from: A, to: B}
                """).until("200");

        assertThat(run.lines(Note.AgedOut.class, note -> note.port().node().equals("S1"), Note.AgedOut::host))
                .containsExactly("131.50201024 A", "155.00112 A");
        assertThat(run.table("S1")).isEmpty();
    }

    @Test
    void aPortThatGoesDownRaisesNoChange() {
        Transcript run = new Transcript(LATE_HOST + "- {at: 201, do: cut, link: Late}")
                .skipTo("200")
                .until("300");

        assertThat(run.statesOf("S3:2")).containsExactly("201 DISABLED");
        assertThat(run.notes(TreeNote.ChangeDetected.class)).isEmpty();
    }

    @Test
    void aPortThatBlocksRaisesAChangeButKeepsItsEntries() {
        Transcript run = new Transcript("""
                bridges: [S1, S2]
                hosts: [A]
                links: [{ends: [S1, S2]}, {ends: [S1, S2]}, {ends: [S1, A]}]
                events: [{at: 100, do: send, from: A, to: broadcast}, {at: 101.5, do: cost, port: S2:1, value: 20}]
                """).skipTo("101").until("110");

        assertThat(run.statesOf("S2:1")).containsExactly("101.5 BLOCKING");
        assertThat(notices(run)).containsExactly("101.5 S2:2");
        assertThat(run.table("S2")).containsExactly("A:1");
    }

    private static List<String> notices(Transcript run) {
        return run.lines(
                Note.Departed.class,
                note -> note.flight().payload() instanceof TcnBpdu,
                note -> note.flight().from());
    }

    private static List<String> flags(Transcript run, String bridge) {
        return run.lines(
                TreeNote.FlagChanged.class, note -> note.bridge().equals(bridge), TreeNote.FlagChanged::raised);
    }
}
