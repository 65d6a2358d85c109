package loopfree.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class JourneyTest {
    private static JsonNode follow(Page page, JsonNode snapshot, Predicate<JsonNode> which) {
        JsonNode crossing = snapshot.at("/state/frames")
                .valueStream()
                .filter(which)
                .findFirst()
                .orElseThrow();
        String kind = crossing.has("frame") ? "frame" : "crossing";
        return page.command(
                "follow", kind, crossing.get(crossing.has("frame") ? "frame" : "id"), "sent", crossing.get("sent"));
    }

    private static List<String> steps(JsonNode journey) {
        return journey.get("steps")
                .valueStream()
                .map(step -> step.get("text").asText() + (step.get("dies").asBoolean() ? " ✕" : ""))
                .toList();
    }

    @Test
    void aFrameIsFollowedFromItsHostToEveryCopysEnd() throws IOException {
        Page page = Page.ofStory("flooding");
        JsonNode journey = follow(page, page.command("seek", "time", 1.0015), crossing -> true);
        assertThat(steps(journey))
                .containsExactly(
                        "A sends a frame to B.",
                        "S1 learns that A is on port 1.",
                        "S1 floods A→B on ports 2 and 3: B is not in its table.",
                        "S2 learns that A is on port 1.",
                        "S2 floods A→B on port 2: B is not in its table.",
                        "S3 learns that A is on port 1.",
                        "S3 floods A→B on port 2: B is not in its table.",
                        "B accepts A→B.",
                        "C hears A→B and ignores it: it is not addressed to C. ✕",
                        "D hears A→B and ignores it: it is not addressed to D. ✕");
        assertThat(journey.get("heard").toString()).isEqualTo("{\"B\":1,\"C\":1,\"D\":1}");
        assertThat(journey.at("/headers/0/value").asText()).isEqualTo("02:00:00:01:00:02");
        assertThat(journey.get("complete").asBoolean()).isTrue();
        assertThat(page.command("pause").get("time").asDouble()).isEqualTo(1.0015);
    }

    @Test
    void aProbeThatTheLogLeavesOutCanBeFollowedToo() throws IOException {
        Page page = Page.ofStory("recovery");
        assertThat(steps(follow(page, page.command("seek", "time", 99.5005), crossing -> crossing.has("frame"))))
                .endsWith("A→B is lost on S1-S3, which is silent. ✕");
    }

    @Test
    void aStormsJourneyIsCutShortAndSaysSo() throws IOException {
        Page page = Page.ofStory("storm");
        JsonNode journey = follow(page, page.command("seek", "time", 1.1), crossing -> true);
        assertThat(journey.get("steps")).hasSize(300);
        assertThat(journey.get("complete").asBoolean()).isFalse();
    }

    @Test
    void aBpduShowsItsFieldsAndWhatItsReceiverDid() throws IOException {
        Page page = Page.ofStory("recovery");
        JsonNode journey = follow(
                page,
                page.command("seek", "time", 1.0005),
                crossing -> crossing.get("from").asText().equals("S2:2"));
        assertThat(journey.get("headers")
                        .valueStream()
                        .map(header -> header.get("name").asText() + " "
                                + header.get("value").asText()))
                .contains(
                        "Root ID 32768 · 02:00:00:00:00:01",
                        "Root path cost 19",
                        "Port ID 128.2",
                        "Message age 2 s",
                        "Max age 20 s");
        assertThat(String.join("\n", steps(journey)))
                .containsSubsequence(
                        "S2:2 sends it on S2-S3.", "the port keeps it", "S3 blocks port 2.", "Port S3:2 is blocking.");
    }

    @Test
    void theFirstBpduAHelloAndALostOneEachHaveTheirFate() throws IOException {
        Page page = Page.ofStory("recovery");
        Predicate<JsonNode> toS3 = crossing -> crossing.get("from").asText().equals("S1:2");
        assertThat(steps(follow(page, page.command("seek", "time", 0), toS3)))
                .contains("S3 takes S1 for the root, at cost 19.");
        assertThat(steps(follow(page, page.command("seek", "time", 50.0002), toS3))
                        .get(1))
                .endsWith("restarts max age.");
        assertThat(steps(follow(page, page.command("seek", "time", 100.0002), toS3)))
                .endsWith("It is lost on S1-S3, which has failed. ✕");
    }

    @Test
    void theCopyOnATrunkShowsItsTagInItsHeadersAndItsBytes() throws IOException {
        Page page = Page.ofStory("flooding");
        JsonNode plain = page.command("follow", "frame", 1, "sent", 1);
        JsonNode tagged = page.command("follow", "frame", 1, "sent", 1, "tag", 20);

        assertThat(plain.get("bytes").asText()).hasSize(2 * 1496).startsWith("02000001000202000001000188b5");
        assertThat(tagged.get("bytes").asText()).hasSize(2 * 1500).startsWith("0200000100020200000100018100001488b5");
        assertThat(tagged.get("headers").findValuesAsText("value"))
                .containsExactly("02:00:00:01:00:02", "02:00:00:01:00:01", "VLAN 20", "0x88b5", "1,500 bytes");
    }

    @Test
    void whatWasNeverSentIsRefused() throws IOException {
        assertThat(Page.ofStory("flooding")
                        .command("follow", "frame", 9, "sent", 1)
                        .get("message")
                        .asText())
                .isEqualTo("Nothing with that number was sent at 1 s.");
    }
}
