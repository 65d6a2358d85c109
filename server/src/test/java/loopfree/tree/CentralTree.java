package loopfree.tree;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import loopfree.scenario.End;
import loopfree.scenario.Protocol;

/** The tree as someone who sees the whole network would draw it: shortest paths, and then the tie-breaks. */
final class CentralTree {
    private static final long FAR = Integer.MAX_VALUE;

    private final Aftermath network;
    private final Map<String, Long> distance = new HashMap<>();

    /** For each live port, the designated port of its LAN. */
    private final Map<End, End> designated = new HashMap<>();

    CentralTree(Aftermath network) {
        this.network = network;
        List<List<End>> lans = network.lans.stream()
                .map(lan -> lan.stream().filter(end -> !end.isHost()).toList())
                .toList();
        network.bridges.keySet().forEach(name -> distance.put(name, root(name).equals(name) ? 0 : FAR));
        for (int round = 0; round < distance.size(); round++) {
            lans.forEach(this::relax);
        }
        for (List<End> lan : lans) {
            lan.stream().min(byOffer()).ifPresent(best -> lan.forEach(port -> designated.put(port, best)));
        }
    }

    /** By bridge, its root and cost; by port, its role and state. */
    Map<String, String> describe(Protocol protocol) {
        Map<String, String> lines = new TreeMap<>();
        for (String name : network.bridges.keySet()) {
            lines.put(name, network.off.contains(name) ? "off" : root(name) + " " + distance.get(name));
        }
        network.costs.keySet().forEach(port -> lines.put(port.toString(), roleAndState(port, protocol)));
        return lines;
    }

    private String roleAndState(End port, Protocol protocol) {
        if (!designated.containsKey(port)) {
            return "DISABLED DISABLED";
        } else if (designated.get(port).equals(port)) {
            return "DESIGNATED FORWARDING";
        } else if (isRootPort(port)) {
            return "ROOT FORWARDING";
        } else if (protocol != Protocol.RSTP) {
            return "BLOCKED BLOCKING";
        }
        return designated.get(port).node().equals(port.node()) ? "BACKUP DISCARDING" : "ALTERNATE DISCARDING";
    }

    private boolean isRootPort(End port) {
        return designated.keySet().stream()
                .filter(own -> own.node().equals(port.node()))
                .filter(own ->
                        distance.get(designated.get(own).node()) + network.costs.get(own) == distance.get(own.node()))
                .min(Comparator.comparing((End own) -> designated.get(own), byIds())
                        .thenComparing(byIds()))
                .filter(port::equals)
                .isPresent();
    }

    private void relax(List<End> lan) {
        for (End sender : lan) {
            for (End receiver : lan) {
                distance.merge(receiver.node(), distance.get(sender.node()) + network.costs.get(receiver), Math::min);
            }
        }
    }

    private String root(String bridge) {
        return network.island(bridge).stream()
                .filter(network.bridges::containsKey)
                .min(Comparator.comparingLong(this::rank))
                .orElseThrow();
    }

    private Comparator<End> byOffer() {
        return Comparator.comparing((End port) -> distance.get(port.node())).thenComparing(byIds());
    }

    private Comparator<End> byIds() {
        return Comparator.comparingLong((End port) -> rank(port.node()))
                .thenComparingInt(port ->
                        network.bridges.get(port.node()).port(port.port()).priority())
                .thenComparingInt(End::port);
    }

    private long rank(String bridge) {
        return ((long) (network.priorities.get(bridge) / 4096) << 48)
                + network.bridges.get(bridge).mac().bits();
    }
}
