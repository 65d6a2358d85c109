package loopfree.engine;

import static org.assertj.core.api.Assertions.assertThat;

import loopfree.Transcript;
import org.junit.jupiter.api.Test;

/** By default a data frame takes 0.12 ms to send, and 1 ms more to arrive. */
class LinkTest {
    private static final String CABLE = "hosts: [A, B]\nlinks: [{name: L, ends: [A, B]}]\n";
    private static final String HUB = "hosts: [A, B, C]\nlinks: [{name: L, ends: [A, B, C]}]\n";

    @Test
    void aFrameArrivesAfterItsSizeOverSpeedPlusTheDelay() {
        Transcript run = new Transcript("""
                protocol: none
                bridges: [S1]
                hosts: [A, B]
                links: [{ends: [A, S1], speed: 10, delay: 0.002}, {ends: [S1, B]}]
                events: [{at: 1, do: send, from: A, to: B}]
                """).until("2");

        assertThat(run.sentBy("S1:2")).containsExactly("1.0032 Copy");
        assertThat(run.heardBy("B")).containsExactly("1.00432 A");
    }

    @Test
    void eachEndOfACableSendsOneFrameAtATime() {
        Transcript run = new Transcript(CABLE + """
                events:
                - {at: 1, do: send, from: A, to: B}
                - {at: 1, do: send, from: A, to: B}
                - {at: 1, do: send, from: B, to: A}
                """).until("2");

        assertThat(run.heardBy("B")).containsExactly("1.00112 A", "1.00124 A");
        assertThat(run.heardBy("A")).containsExactly("1.00112 B");
    }

    @Test
    void ofAHundredFramesAtOnceOneLeavesAndSixtyFourQueue() {
        Transcript run = new Transcript(
                        CABLE + "events: [{at: 1, do: send, from: A, to: B, every: 1e-6, until: 1.000099}]")
                .until("2");

        assertThat(run.heardBy("B")).hasSize(65).endsWith("1.0088 A");
        assertThat(run.notes(Note.Dropped.class)).hasSize(35).allMatch(drop -> drop.cause() == Note.Loss.QUEUE_FULL);
    }

    @Test
    void onASharedLinkTheNextFrameStartsWhenTheLastHasArrived() {
        Transcript run = new Transcript(HUB + """
                events:
                - {at: 1, do: send, from: A, to: B}
                - {at: 1, do: send, from: B, to: A}
                """).until("2");

        assertThat(run.heardBy("C")).containsExactly("1.00112 A", "1.00224 B");
        assertThat(run.simulation().host("C").accepted()).isZero();
    }

    /** At 0.1 Mb/s a data frame takes 120 ms, and a BPDU 5.12 ms. */
    @Test
    void aBpduWaitsForTheFrameBeingSentButOvertakesTheQueue() {
        Transcript run = new Transcript("""
                bridges: [{name: S1, ports: {1: {edge: true}, 2: {edge: true}}}]
                hosts: [A, B]
                links: [{ends: [A, S1]}, {ends: [S1, B], speed: 0.1}]
                events: [{at: 1.9, do: send, from: A, to: B, every: 0.01, until: 1.91}]
                """).skipTo("1").until("3");

        assertThat(run.sentBy("S1:2")).containsExactly("1.90112 Copy", "2.02112 ConfigBpdu", "2.02624 Copy");
    }

    @Test
    void onASharedLinkABpduDoesNotWait() {
        Transcript run = new Transcript("""
                bridges: [S1]
                hosts: [A, B]
                links: [{ends: [S1, A, B], speed: 0.1}]
                events: [{at: 1.95, do: send, from: A, to: B}]
                """).skipTo("1").until("3");

        assertThat(run.sentBy("S1:1")).containsExactly("2 ConfigBpdu");
        assertThat(run.heardBy("B")).containsExactly("2.071 A");
    }

    @Test
    void aFrameOnALinkIsLostWhenItFailsEvenInTheInstantOfArrival() {
        for (String fault : new String[] {"do: cut, link: L", "do: silence, link: L", "do: unplug, port: B"}) {
            Transcript run = new Transcript(CABLE + """
                    events:
                    - {at: 1, do: send, from: A, to: B}
                    - {at: 1.00112, %s}
                    """.formatted(fault)).until("2");

            assertThat(run.heardBy("B")).as(fault).isEmpty();
            assertThat(run.simulation().framesInFlight()).as(fault).isZero();
        }
    }

    @Test
    void aLinkThatStartsDownCarriesFramesOnceRestored() {
        Transcript run = new Transcript("""
                hosts: [A, B]
                links: [{name: L, ends: [A, B], down: true}]
                events: [{at: 1, do: send, from: A, to: B, every: 1, until: 2}, {at: 1.5, do: restore, link: L}]
                """).until("5");

        assertThat(run.heardBy("B")).containsExactly("2.00112 A");
    }

    @Test
    void unpluggingOneEndOfASharedLinkLeavesTheOthersUp() {
        Transcript run = new Transcript(HUB + """
                events: [{at: 1, do: unplug, port: C}, {at: 2, do: send, from: A, to: broadcast}]
                """).until("3");

        assertThat(run.heardBy("B")).containsExactly("2.00112 A");
        assertThat(run.heardBy("C")).isEmpty();
    }
}
