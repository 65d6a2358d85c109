package loopfree.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import loopfree.scenario.BridgeSpec;

/** Keeps the order of a draft's bridge IDs, which decides the root. */
final class Ranking {
    private static final int WORST = 61_440;

    private static final int STEP = 4096;

    private Ranking() {}

    static int priority(Draft.Node node) {
        return Objects.requireNonNullElse(node.priority, BridgeSpec.DEFAULT_PRIORITY);
    }

    /** Linux and older switches take any 16-bit priority. Each gets a multiple of 4096, in the same order. */
    static Map<Integer, Integer> priorities(List<Draft.Node> switches, Notes notes) {
        List<Integer> stated =
                switches.stream().map(Ranking::priority).distinct().sorted().toList();
        if (stated.size() > WORST / STEP + 1) {
            throw new BadInput(
                    "the switches have " + stated.size()
                            + " different priorities, but the limit is 16: from 0 to 61440, in steps of 4096. Use MAC addresses to rank them further.");
        }
        Map<Integer, Integer> legal = new HashMap<>();
        int least = 0;
        for (int priority : stated) {
            int most = WORST - STEP * (stated.size() - legal.size() - 1);
            int chosen = Math.min(most, Math.max(least, priority / STEP * STEP));
            legal.put(priority, chosen);
            least = chosen + STEP;
            if (chosen != priority) {
                notes.add(
                        "Priorities go in steps of 4096, so these were changed, keeping their order",
                        priority + " to " + chosen);
            }
        }
        return legal;
    }

    /** Says where the file leaves the ranking open. */
    static void noteTies(List<Draft.Node> switches, Notes notes) {
        if (switches.size() > 1 && switches.stream().allMatch(node -> node.priority == null && node.mac == null)) {
            notes.add("The file gives no priorities or MAC addresses, so the switches rank in the order listed, and "
                    + switches.get(0).name + " comes first. Real ones may elect another root");
            return;
        }
        Map<Integer, Long> rivals =
                switches.stream().collect(Collectors.groupingBy(Ranking::priority, Collectors.counting()));
        for (Draft.Node node : switches) {
            if (node.mac == null && rivals.getOrDefault(priority(node), 0L) > 1) {
                notes.add(
                        "These switches tie on priority and have no MAC address, so they get made-up ones, rising in the order listed",
                        node.name);
            }
        }
    }
}
