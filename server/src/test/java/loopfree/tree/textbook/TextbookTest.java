package loopfree.tree.textbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import loopfree.Transcript;
import loopfree.tree.TreeNote;
import org.junit.jupiter.api.Test;

/** A message takes 1.00512 ms over a default link. */
class TextbookTest {
    private static final String TRIANGLE = """
            protocol: textbook
            bridges: [A, B, C]
            hosts: [H]
            links: [{name: AB, ends: [A, B]}, {name: AC, ends: [A, C]}, {name: BC, ends: [B, C]}, {ends: [B, H]}]
            """;

    private static List<String> outcomes(Transcript run, String port) {
        return run.lines(
                TreeNote.Received.class, read -> read.port().toString().equals(port), TreeNote.Received::outcome);
    }

    @Test
    void whatAPortKeepsExpiresThreeHellosAfterTheRootSentItHoweverLongItTravelled() {
        Transcript run = new Transcript("""
                protocol: textbook
                bridges: [A, B, C]
                links: [{name: AB, ends: [A, B], delay: 0.3}, {ends: [B, C], delay: 0.4}]
                events: [{at: 11, do: silence, link: AB}]
                """).until("30");

        assertThat(run.lines(TreeNote.Expired.class, any -> true, TreeNote.Expired::port))
                .containsExactly("16 B:1", "16 C:1");
    }

    @Test
    void aMessageThatExpiresOnItsWayIsIgnored() {
        Transcript run = new Transcript("""
                protocol: textbook
                timers: {hello: 0.1}
                bridges: [A, B]
                links: [{ends: [A, B], delay: 0.3}]
                """).until("0.35");

        assertThat(outcomes(run, "B:1")).containsExactly("0.30000512 TOO_OLD");
        assertThat(run.notes(TreeNote.RootChanged.class)).isEmpty();
    }

    @Test
    void aDesignatedPortAnswersWorseNewsAtOnceAndAlone() {
        Transcript run = new Transcript("""
                protocol: textbook
                bridges: [A, B, C, D]
                links: [{ends: [A, B]}, {ends: [B, C]}, {ends: [B, D]}]
                events: [{at: 1, do: "off", bridge: C}, {at: 5, do: "on", bridge: C}]
                """).skipTo("4.5").until("5.9");

        assertThat(outcomes(run, "B:2")).containsExactly("5.00100512 ANSWERED");
        assertThat(run.sentBy("B:2")).containsExactly("5.00100512 TextbookMessage");
        assertThat(run.sentBy("B:3")).isEmpty();
        assertThat(run.lines(
                        TreeNote.RootChanged.class,
                        any -> true,
                        change -> change.to().name()))
                .containsExactly("5.00201024 A");
    }

    @Test
    void worseNewsFromTheSameSenderIsIgnoredUntilTheOldNewsExpires() {
        Transcript run = new Transcript(TRIANGLE + "events: [{at: 11, do: cut, link: AB}]")
                .skipTo("10.5")
                .until("20");

        assertThat(outcomes(run, "C:2")).startsWith("11.00100512 WORSE_NEWS_IGNORED");
        assertThat(run.statesOf("C:2")).containsExactly("16 FORWARDING");
    }

    @Test
    void aBridgeReadsAllOfAnInstantAndSpeaksOnce() {
        Transcript run = new Transcript("""
                protocol: textbook
                bridges: [A, B, C, D]
                links: [{ends: [B, C]}, {ends: [A, C]}, {ends: [C, D]}]
                """).skipTo("0").until("0.002");

        assertThat(run.sentBy("C:3")).containsExactly("0.00100512 TextbookMessage");
        assertThat(run.lines(
                        TreeNote.RootChanged.class,
                        change -> change.bridge().name().equals("C"),
                        change -> change.to().name()))
                .containsExactly("0.00100512 A");
    }

    @Test
    void onlyTheRootSpeaksByItself() {
        Transcript run = new Transcript(TRIANGLE).skipTo("1").until("5");

        assertThat(run.sentBy("A:1")).containsExactly("2 TextbookMessage", "4 TextbookMessage");
        assertThat(run.sentBy("B:2")).containsExactly("2.00100512 TextbookMessage", "4.00100512 TextbookMessage");
        assertThat(run.sentBy("C:2")).isEmpty();
    }

    @Test
    void aPortThatBlocksDropsItsEntries() {
        Transcript run = new Transcript(TRIANGLE + """
                events:
                  - {at: 1, do: cut, link: AC}
                  - {at: 11, do: send, from: H, to: broadcast}
                  - {at: 13, do: restore, link: AC}
                """);

        assertThat(run.until("12").table("C")).containsExactly("H:2");
        assertThat(run.until("15").table("C")).isEmpty();
    }

    @Test
    void takesOverFromStpWhileItsBpdusAreInFlight() {
        Transcript run = new Transcript(
                        TRIANGLE.replace("textbook", "stp") + "events: [{at: 4.0005, do: protocol, value: textbook}]")
                .skipTo("4.0005")
                .until("5");

        assertThat(outcomes(run, "B:1")).startsWith("4.00150512 RECORDED");
        assertThat(run.statesOf("C:2")).containsExactly("4.00251024 BLOCKING");
    }
}
