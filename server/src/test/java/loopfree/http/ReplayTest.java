package loopfree.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import loopfree.RandomNetworks;
import loopfree.formats.ScenarioWriter;
import loopfree.scenario.Event;
import loopfree.scenario.Protocol;
import loopfree.scenario.Scenario;
import loopfree.scenario.Time;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a moment is reached, it is the same moment. */
class ReplayTest {
    /** Odd seeds turn the tree off for a while, which makes a storm, and so checkpoints. */
    private static Scenario scenario(long seed) {
        Scenario network = RandomNetworks.withFaults(seed);
        List<Event> events = new ArrayList<>(network.events());
        String first = network.hosts().get(0).name();
        events.add(new Event.Send(
                20 * Time.SECOND, first, network.hosts().get(1).name(), true, Time.SECOND, 140 * Time.SECOND));
        if (seed % 2 != 0) {
            events.add(new Event.SetProtocol(5 * Time.SECOND, Protocol.NONE));
            events.add(new Event.Send(5 * Time.SECOND, first, Event.Send.BROADCAST, false, null, null));
            events.add(new Event.SetProtocol(5_400 * Time.MILLISECOND, Protocol.STP));
        }
        return network.withEvents(events);
    }

    @Property(tries = 20, seed = "2")
    void aRunPlayedByHandEqualsItsSavedScenario(@ForAll long seed) {
        Scenario saved = scenario(seed);
        Page byHand = Page.opening(saved.withEvents(List.of()), "playing", true, "speed", 16);
        Random random = new Random(seed);
        JsonNode actions = null;
        for (Event event : saved.events()) {
            byHand.watch(random.nextInt(500));
            ObjectNode gesture = ScenarioWriter.toJson(event);
            double onScreen = gesture.remove("at").asDouble();
            actions = byHand.command("act", "time", onScreen, "events", List.of(gesture))
                    .get("actions");
        }
        ObjectNode file = ScenarioWriter.toJson(saved);
        ArrayNode events = file.putArray("events");
        actions.forEach(action -> action.forEach(events::add));
        Page afresh = new Page();
        afresh.open(file);

        assertThat(events).isNotEmpty();
        for (double time : new double[] {150, 5.3, 60.002}) {
            assertThat(byHand.command("pause", "time", time).get("state"))
                    .isEqualTo(afresh.command("pause", "time", time).get("state"));
        }
        assertThat(byHand.beats()).isEqualTo(afresh.beats());
    }

    @Test
    void snapshotPlusDeltasIsTheLaterSnapshotInThePagesOwnReducer(@TempDir Path folder) throws Exception {
        ArrayNode cases = Page.JSON.createArrayNode();
        List<JsonNode> expected = new ArrayList<>();
        Random random = new Random(3);
        for (int seed = 0; seed < 20; seed++) {
            Page played = Page.opening(scenario(seed), "time", random.nextInt(6), "playing", true, "speed", 16);
            for (int stop = 0; stop < 3; stop++) {
                played.watch(500 + random.nextInt(4_000));
                cases.addArray()
                        .addAll(played.messages.stream()
                                .filter(message -> message.has("seq"))
                                .toList());
                expected.add(Page.opening(scenario(seed), "time", played.time(), "playing", true)
                        .all("snapshot")
                        .get(0)
                        .get("state"));
            }
            assertThat(played.all("snapshot")).hasSize(1);
        }
        Path input = Files.writeString(folder.resolve("cases.json"), cases.toString());
        String fold = """
                import { readFileSync } from "node:fs";
                const { reduce } = await import(process.argv[1]);
                const cases = JSON.parse(readFileSync(process.argv[2], "utf8"));
                console.log(JSON.stringify(cases.map((messages) => messages.reduce(reduce, {}))));
                """;
        Process node = new ProcessBuilder(
                        "node",
                        "--input-type=module",
                        "-e",
                        fold,
                        Path.of("../web/src/store/reducer.js").toUri().toString(),
                        input.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        JsonNode folded = Page.JSON.readTree(new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8));

        assertThat(folded).hasSameSizeAs(expected);
        Comparator<JsonNode> byValue = (a, b) ->
                a.isNumber() && b.isNumber() ? Double.compare(a.asDouble(), b.asDouble()) : a.equals(b) ? 0 : 1;
        for (int i = 0; i < expected.size(); i++) {
            assertThat(folded.get(i).equals(byValue, expected.get(i)))
                    .as("%s%n%s", folded.get(i), expected.get(i))
                    .isTrue();
        }
    }
}
