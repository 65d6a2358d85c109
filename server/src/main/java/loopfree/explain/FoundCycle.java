package loopfree.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import loopfree.engine.Branch;
import loopfree.engine.Bridge;
import loopfree.engine.Simulation;
import loopfree.engine.Tree;
import loopfree.scenario.End;
import loopfree.scenario.Switchport;
import loopfree.tree.Offer;
import loopfree.tree.Verdict;
import loopfree.tree.cycles.Cycle;
import loopfree.tree.cycles.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The cycle behind a blocked port, as someone who sees the whole network traces it: the blocked hop, and the root ports
 * from its two ends to where they meet.
 *
 * @param hops each is the two ports that it joins; the blocked one is first
 */
public record FoundCycle(String name, List<List<String>> hops) {
    /** By blocked port. A cycle is left out while the bridges along it have moved on to other ways. */
    public static Map<String, FoundCycle> in(Simulation network) {
        Map<String, FoundCycle> found = new LinkedHashMap<>();
        for (Bridge bridge : network.bridges()) {
            for (Branch port : portsOf(bridge)) {
                if (port.reason() instanceof Cycle cycle) {
                    trace(network, cycle)
                            .ifPresent(traced -> found.put(port.end().toString(), traced));
                }
            }
        }
        return found;
    }

    static String name(Rule rule) {
        return switch (rule) {
            case EVEN_CYCLE -> "even cycle";
            case ODD_CYCLE -> "odd cycle";
            default -> "loop to itself";
        };
    }

    /** From a port to the one whose message it heard. */
    record Hop(End from, End to) {}

    private static Optional<FoundCycle> trace(Simulation network, Cycle cycle) {
        Hop blocked = new Hop(Messages.senderPort(cycle.own()), Messages.senderPort(cycle.heard()));
        List<Hop> hops = new ArrayList<>(List.of(blocked));
        String near = blocked.to().node();
        String far = blocked.from().node();
        // The two ends climb in turn. Under the even rule the blocking bridge is one hop further, so it gets a start.
        boolean even = cycle.rule() == Rule.EVEN_CYCLE;
        while (!near.equals(far) || (hops.size() % 2 == 0) != even) {
            Hop up = towardRoot(network.bridge(far));
            if (up == null || hops.contains(up)) {
                return Optional.empty();
            }
            hops.add(up);
            far = near;
            near = up.to().node();
        }
        return Optional.of(new FoundCycle(
                name(cycle.rule()),
                Words.each(hops, hop -> List.of(hop.from().toString(), hop.to().toString()))));
    }

    /** Null for a root, and for a bridge whose root port is down. */
    static @Nullable Hop towardRoot(Bridge bridge) {
        for (Branch port : portsOf(bridge)) {
            if (port.reason() instanceof Verdict.RootPort root) {
                Offer heard = root.paths().get(0).heard();
                return new Hop(port.end(), Messages.senderPort(heard));
            }
        }
        return null;
    }

    private static List<Branch> portsOf(Bridge bridge) {
        Tree tree = bridge.tree(Switchport.DEFAULT_VLAN);
        return tree == null ? List.of() : tree.ports();
    }
}
