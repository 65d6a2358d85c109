package loopfree.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import loopfree.RandomNetworks;
import loopfree.formats.ScenarioWriter;
import loopfree.scenario.Event;
import loopfree.scenario.Protocol;
import loopfree.scenario.Scenario;
import loopfree.scenario.Time;
import org.junit.jupiter.api.Test;

/** Two protocols on one clock. */
class CompareTest {
    private static final List<Protocol> TREES = List.of(Protocol.values()).stream()
            .filter(each -> each != Protocol.NONE)
            .toList();

    private static Scenario probed(long seed) {
        Scenario network = RandomNetworks.withFaults(seed);
        List<Event> events = new ArrayList<>(network.events());
        events.add(new Event.Send(
                20 * Time.SECOND,
                network.hosts().get(0).name(),
                network.hosts().get(1).name(),
                true,
                Time.SECOND,
                140 * Time.SECOND));
        return network.withEvents(events);
    }

    /** What a side's beats tell, without the pace at which they are shown. */
    private static List<JsonNode> told(List<JsonNode> beats, String side) {
        return beats.stream()
                .map(beat -> beat.at(side))
                .filter(beat -> beat.has("caption") || !beat.get("lines").isEmpty())
                .<JsonNode>map(beat ->
                        ((ObjectNode) beat.deepCopy()).retain("time", "caption", "focus", "mark", "lines", "states"))
                .toList();
    }

    private static JsonNode folded(Page page, String state, String motion) {
        ObjectNode picture = page.all("snapshot").get(0).get(state).deepCopy();
        for (JsonNode delta : page.all("delta")) {
            for (Map.Entry<String, JsonNode> changes :
                    delta.at(motion + "/changes").properties()) {
                ObjectNode collection = (ObjectNode) picture.get(changes.getKey());
                collection.setAll((ObjectNode) changes.getValue());
                collection.removeNulls();
            }
        }
        return picture;
    }

    @Test
    void eachSideIsThatProtocolRunAloneWhetherSoughtOrPlayed() {
        Random random = new Random(4);
        for (int seed = 0; seed < TREES.size(); seed++) {
            Protocol left = TREES.get(seed);
            Protocol right = TREES.get((seed + 1) % TREES.size());
            Scenario scenario = probed(seed);
            List<String> compare = List.of(left.key(), right.key());
            Page both = Page.opening(scenario, "compare", compare, "time", 30 * seed, "playing", true, "speed", 16);
            Page first = Page.opening(scenario.withProtocol(left), "playing", true);
            Page second = Page.opening(scenario.withProtocol(right), "playing", true);

            both.watch(2_000 + random.nextInt(2_000));
            double played = both.time();
            assertThat(played).isGreaterThan(30.0 * seed);
            assertThat(folded(both, "state", ""))
                    .isEqualTo(first.command("pause", "time", played).get("state"));
            assertThat(folded(both, "rival", "/rival"))
                    .isEqualTo(second.command("pause", "time", played).get("state"));

            for (double time : new double[] {900, 0.0005, 60.002}) {
                JsonNode snapshot = both.command("pause", "time", time);
                assertThat(snapshot.get("state"))
                        .isEqualTo(first.command("pause", "time", time).get("state"));
                assertThat(snapshot.get("rival"))
                        .isEqualTo(second.command("pause", "time", time).get("state"));
            }
            assertThat(told(both.beats(), "")).isNotEmpty().isEqualTo(told(first.beats(), ""));
            assertThat(told(both.beats(), "/rival")).isEqualTo(told(second.beats(), ""));
        }
    }

    @Test
    void theClockIsSlowWhileEitherSideHasSomethingToWatch() throws IOException {
        // Only the second side has BPDUs, and only the first lets the frames through.
        Page both = Page.ofStory("flooding", "compare", List.of("none", "stp"));
        List<JsonNode> beats = both.beats();

        assertThat(beats.get(1).get("pace").asText()).isEqualTo("slow");
        assertThat(beats.get(1).get("watch").asDouble()).isEqualTo(800);
        assertThat(beats.get(1).get("lines")).isEmpty();
        assertThat(beats)
                .anyMatch(beat -> beat.get("pace").asText().equals("slow")
                        && beat.at("/rival/pace").asText().equals("fast"));
        both.command("step");
        both.watch(1_000);
        assertThat(both.time()).isEqualTo(beats.get(1).get("time").asDouble());
        assertThat(both.command("back").get("time").asDouble()).isZero();
    }

    @Test
    void anActionReachesBothSidesAndTheRunResumesFromItsScript() throws IOException {
        List<String> compare = List.of("stp", "pvst");
        Page byHand = Page.ofStory("recovery", "compare", compare);
        JsonNode scenario = byHand.all("snapshot").get(0).get("scenario");
        JsonNode acted = byHand.act(80, Map.of("do", "cut", "link", "S1-S2"));
        Page resumed = new Page();
        resumed.open(scenario, "compare", compare, "actions", acted.get("actions"));

        assertThat(acted.at("/state/links/S1-S2/status").asText()).isEqualTo("cut");
        assertThat(acted.at("/rival/links/S1-S2/status").asText()).isEqualTo("cut");
        assertThat(byHand.beats()).isEqualTo(resumed.beats());

        byHand.open(scenario, "compare", compare);
        assertThat(byHand.beats())
                .isEqualTo(Page.ofStory("recovery", "compare", compare).beats());
        assertThat(byHand.open(scenario).has("rival")).isFalse();
        assertThat(byHand.beats()).isEqualTo(Page.ofStory("recovery").beats());
    }

    @Test
    void aStormOnOneSideIsSoughtInShortTurnsAndPlaysLevelWithTheOther() throws IOException {
        Page both = Page.ofStory("storm", "compare", List.of("stp", "none"), "speed", 16);
        both.post("{\"type\": \"play\", \"time\": 4}");
        int turns = 0;
        for (; both.all("snapshot").size() < 2; turns++) {
            both.takeTurn();
        }
        both.watch(200);
        JsonNode alone =
                Page.ofStory("storm", "time", both.time()).all("snapshot").get(0);

        assertThat(turns).isGreaterThan(10);
        assertThat(both.time()).isGreaterThan(4);
        assertThat(both.all("snapshot").get(1).at("/state/network/storm").asBoolean())
                .isFalse();
        assertThat(both.command("pause").get("rival")).isEqualTo(alone.get("state"));
    }

    @Test
    void aChangeOfProtocolIsLeftOutAndBadNamesAreRefused() {
        Scenario scenario = probed(1).withEvents(List.of(new Event.SetProtocol(1, Protocol.NONE)));
        Page page = Page.opening(scenario, "compare", List.of("stp", "pvst"), "time", 1);
        JsonNode snapshot = page.all("snapshot").get(0);
        JsonNode file = ScenarioWriter.toJson(scenario);

        assertThat(snapshot.at("/state/network/protocol").asText()).isEqualTo("stp");
        assertThat(snapshot.get("warnings").toString()).contains("leaves out the run's changes of protocol");
        assertThat(page.open(file, "compare", List.of("stp")).get("message").asText())
                .contains("two protocols");
        assertThat(page.open(file, "compare", List.of("stp", "ospf"))
                        .get("message")
                        .asText())
                .contains("ospf");
    }
}
