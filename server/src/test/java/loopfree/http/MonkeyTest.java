package loopfree.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import loopfree.RandomNetworks;
import loopfree.formats.ScenarioReader;
import loopfree.scenario.LinkSpec;
import loopfree.scenario.Protocol;
import loopfree.scenario.Scenario;
import org.junit.jupiter.api.Test;

/** Every control, in any order, on awkward networks. */
class MonkeyTest {
    private static final List<String> AWKWARD = List.of(
            "{version: 1}",
            "{hosts: [A, B]}",
            "{protocol: rapid-pvst, bridges: [{name: S1, ports: {1: {trunk: all, rootGuard: true}, 2: {trunk: [10], native: 20}, 3: {vlan: 10, bpduGuard: true}}}, {name: S2, ports: {1: {trunk: all}, 2: {vlan: 20}}}, {name: S3, stp: false}], hosts: [A, B], links: [{ends: [S1, S2]}, {ends: [S1, S2, S3, B]}, {ends: [S1, S3, A]}]}",
            "{bridges: [S1], hosts: [A, B], links: [{ends: [S1, S1], delay: 0}, {ends: [A, S1], delay: 0}, {ends: [B], shared: false}]}",
            "{timers: {hello: 0.5, maxAge: 0.2, forwardDelay: 0.1, ageing: 0.01}, bridges: [S1, S2], hosts: [A, B], links: [{ends: [S1, S2, A]}, {ends: [S1, S2, B], down: true}]}",
            "{bridges: [S1, S2], hosts: [A, B], links: [{ends: [S1, S2], delay: 30}, {ends: [S1, S2], speed: 0.001}, {ends: [A, S1], speed: 1000000}, {ends: [B, S2]}]}");

    private static <T> T any(List<T> things, Random random) {
        return things.get(random.nextInt(things.size()));
    }

    private static List<Map<String, Object>> gestures(Scenario network, Random random) {
        List<Map<String, Object>> all = new ArrayList<>();
        all.add(Map.of(
                "do",
                "protocol",
                "value",
                any(List.of(Protocol.values()), random).key()));
        if (!network.hosts().isEmpty()) {
            String from = any(network.hosts(), random).name();
            all.add(Map.of("do", "send", "from", from, "to", "broadcast", "reply", random.nextBoolean()));
            all.add(Map.of(
                    "do",
                    "send",
                    "from",
                    from,
                    "to",
                    any(network.hosts(), random).name(),
                    "every",
                    3));
            network.links().stream()
                    .filter(LinkSpec::shared)
                    .findAny()
                    .ifPresent(hub -> all.add(Map.of("do", "move", "host", from, "link", hub.name())));
        }
        if (!network.links().isEmpty()) {
            LinkSpec link = any(network.links(), random);
            Stream.of("cut", "silence", "restore").forEach(what -> all.add(Map.of("do", what, "link", link.name())));
            Stream.of("unplug", "plug")
                    .forEach(what -> all.add(
                            Map.of("do", what, "port", any(link.ends(), random).toString())));
            String bridge = any(network.bridges(), random).name();
            Stream.of("off", "on").forEach(what -> all.add(Map.of("do", what, "bridge", bridge)));
            all.add(Map.of("do", "priority", "bridge", bridge, "value", 4096 * random.nextInt(16)));
        }
        return all;
    }

    @Test
    void noCommandIsRefusedAndTheClockNeverRunsBackwards() {
        for (int seed = 0; seed < Integer.getInteger("monkeys", 12); seed++) {
            Random random = new Random(seed);
            Scenario network = seed % 12 < AWKWARD.size()
                    ? ScenarioReader.read(AWKWARD.get(seed % 12))
                    : RandomNetworks.withFaults(seed);
            Page page = Page.opening(network, "playing", true, "speed", 4);
            for (int move = 0; move < 15; move++) {
                page.watch(random.nextInt(1_500));
                switch (random.nextInt(4)) {
                    case 0 -> page.command("act", "events", List.of(any(gestures(network, random), random)));
                    case 1 -> page.command("seek", "time", page.time() * random.nextDouble());
                    default -> page.command(any(List.of("play", "play", "pause", "step", "back", "cancel"), random));
                }
            }
            assertThat(page.all("error")).as("seed %d", seed).isEmpty();
            assertThat(page.all("delta")).as("seed %d", seed).allSatisfy(delta -> {
                assertThat(delta.get("time").asDouble())
                        .isGreaterThanOrEqualTo(delta.get("from").asDouble());
                assertThat(delta.get("watch").asDouble()).isBetween(0.0, 1_000.0);
            });
            assertThat(page.beats())
                    .extracting(beat -> beat.get("time").asDouble())
                    .as("seed %d", seed)
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }
}
