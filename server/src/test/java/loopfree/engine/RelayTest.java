package loopfree.engine;

import static org.assertj.core.api.Assertions.assertThat;

import loopfree.Transcript;
import org.junit.jupiter.api.Test;

class RelayTest {
    private static final String STAR = """
            protocol: none
            bridges: [S1]
            hosts: [A, B, C, D]
            links: [{name: L, ends: [S1, A]}, {ends: [S1, B]}, {name: Hub, ends: [S1, C, D]}]
            events:
            """;

    @Test
    void aRequestIsFloodedAndItsReplyTakesOnePath() {
        Transcript run = new Transcript(STAR + "- {at: 1, do: send, from: A, to: B, reply: true}").until("2");

        assertThat(run.heardBy("B")).containsExactly("1.00224 A");
        assertThat(run.heardBy("A")).containsExactly("1.00448 B");
        assertThat(run.heardBy("C")).containsExactly("1.00224 A");
        assertThat(run.table("S1")).containsExactly("A:1", "B:2");
    }

    @Test
    void aFrameForTheLinkThatItCameFromIsFiltered() {
        Transcript run = new Transcript(STAR + "- {at: 1, do: send, from: C, to: D, reply: true}").until("2");

        assertThat(run.notes(Note.Filtered.class))
                .map(note -> note.frame().from())
                .containsExactly("D");
        assertThat(run.heardBy("A")).containsExactly("1.00224 C");
    }

    @Test
    void onlyAFrameFromAHostRefreshesItsEntry() {
        Transcript run = new Transcript(STAR + """
                - {at: 1, do: send, from: B, to: A}
                - {at: 2, do: send, from: A, to: B}
                - {at: 200, do: send, from: B, to: A}
                """).until("600");

        assertThat(run.lines(Note.AgedOut.class, note -> true, Note.AgedOut::host))
                .containsExactly("302.00112 A", "500.00112 B");
    }

    @Test
    void aHostThatMovesIsLostUntilItSpeaks() {
        Transcript run = new Transcript("""
                protocol: none
                bridges: [S1]
                hosts: [A, B]
                links: [{ends: [S1, A]}, {ends: [S1, B], shared: true}, {name: Far, ends: [S1]}]
                events:
                - {at: 1, do: send, from: B, to: A}
                - {at: 2, do: move, host: B, link: Far}
                - {at: 3, do: send, from: A, to: B}
                - {at: 4, do: send, from: B, to: A}
                - {at: 5, do: send, from: A, to: B}
                """).until("6");

        assertThat(run.heardBy("B")).containsExactly("5.00224 A");
        assertThat(run.table("S1")).containsExactly("A:1", "B:3");
    }

    @Test
    void entriesGoWithTheirPortAndWithThePower() {
        Transcript run = new Transcript(STAR + """
                - {at: 1, do: send, from: A, to: B, reply: true}
                - {at: 2, do: cut, link: L}
                - {at: 3, do: off, bridge: S1}
                - {at: 4, do: on, bridge: S1}
                """);

        assertThat(run.until("2").table("S1")).containsExactly("B:2");
        assertThat(run.until("4").table("S1")).isEmpty();
        assertThat(run.statesOf("S1:2")).containsExactly("0 FORWARDING", "3 DISABLED", "4 FORWARDING");
    }
}
