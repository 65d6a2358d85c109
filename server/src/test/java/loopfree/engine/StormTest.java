package loopfree.engine;

import static org.assertj.core.api.Assertions.assertThat;

import loopfree.Transcript;
import org.junit.jupiter.api.Test;

/** One broadcast at 1 s. Every hop takes 1.12 ms. */
class StormTest {
    private static final String RING = """
            protocol: none
            bridges: [S1, S2, S3]
            hosts: [A, B]
            links: [{ends: [S1, S2]}, {ends: [S2, S3]}, {ends: [S3, S1]}, {ends: [S1, A]}, {ends: [S2, B]}]
            events:
            - {at: 1, do: send, from: A, to: broadcast}
            """;
    private static final String MESH = """
            protocol: none
            bridges: [S1, S2, S3, S4]
            hosts: [A]
            links: [{ends: [S1, S2]}, {ends: [S1, S3]}, {ends: [S1, S4]},
                    {ends: [S2, S3]}, {ends: [S2, S4]}, {ends: [S3, S4]}, {ends: [S1, A]}]
            events:
            - {at: 1, do: send, from: A, to: broadcast}
            """;

    @Test
    void oneLoopKeepsTwoCopiesCircling() {
        Transcript run = new Transcript(RING).until("1.008");
        assertThat(run.heardBy("B")).containsExactly("1.00336 A", "1.00448 A", "1.00672 A", "1.00784 A");

        Simulation later = run.until("5").simulation();
        assertThat(copiesBetweenBridges(later)).isEqualTo(2);
        assertThat(later.isStorm()).isTrue();
        assertThat(run.notes(Note.Dropped.class)).isEmpty();
    }

    @Test
    void itIsAStormOnceACopyHasComeRound() {
        Transcript run = new Transcript(RING);

        assertThat(run.until("1.004479999").simulation().isStorm()).isFalse();
        assertThat(run.until("1.00448").simulation().isStorm()).isTrue();
    }

    @Test
    void moreLoopsDoubleTheCopiesUntilLinksAreFull() {
        Transcript run = new Transcript(MESH);
        assertThat(copiesBetweenBridges(run.until("1.002").simulation())).isEqualTo(3);
        assertThat(copiesBetweenBridges(run.until("1.003").simulation())).isEqualTo(6);
        assertThat(copiesBetweenBridges(run.until("1.004").simulation())).isEqualTo(12);

        assertThat(run.until("1.1").simulation().links()).allSatisfy(link -> {
            assertThat(link.load()).isEqualTo(1);
            assertThat(link.overflows()).isPositive();
        });
    }

    @Test
    void turningOnStpEndsTheStormAtOnceAndTheTreeStandsThirtySecondsLater() {
        Transcript run = new Transcript(RING + """
                - {at: 2, do: protocol, value: stp}
                - {at: 33, do: send, from: A, to: broadcast}
                """).skipTo("2.00112");
        assertThat(run.simulation().framesInFlight()).isZero();
        assertThat(run.table("S2")).isEmpty();

        run.until("40");
        assertThat(run.statesOf("S1:1")).containsExactly("17 LEARNING", "32 FORWARDING");
        assertThat(run.heardBy("B")).containsExactly("33.00336 A");
    }

    private static long copiesBetweenBridges(Simulation simulation) {
        return simulation.links().stream()
                .filter(link -> link.ends().stream().allMatch(Port.class::isInstance))
                .mapToLong(link -> link.flights().size())
                .sum();
    }
}
