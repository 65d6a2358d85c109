package loopfree.formats;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import loopfree.scenario.BridgeSpec;
import loopfree.scenario.Protocol;
import loopfree.scenario.Switchport;

/** Works out which VLANs a draft uses, and writes the keys for them. */
final class DraftVlans {
    private final Draft draft;
    private final List<Integer> inUse;
    private final Set<Integer> onPorts = new HashSet<>();

    /** Also settles what depends on them: which ports trunk, and each switch's plain priority and protocol. */
    DraftVlans(Draft draft) {
        this.draft = draft;
        for (Draft.Link link : draft.links) {
            negotiate(link.ends.get(0), link.ends.get(1));
            negotiate(link.ends.get(1), link.ends.get(0));
        }
        Set<Integer> vlans = new TreeSet<>(draft.vlans);
        vlans.add(Switchport.DEFAULT_VLAN);
        draft.nodes.forEach(node -> node.ports.values().forEach(port -> onPorts.add(untagged(port))));
        vlans.addAll(onPorts);
        if (vlans.size() > VlanReader.MOST_VLANS) {
            throw new BadInput(
                    "the file uses " + vlans.size() + " VLANs, and the limit is " + VlanReader.MOST_VLANS + ".");
        }
        inUse = List.copyOf(vlans);
        draft.nodes.forEach(this::settle);
    }

    /** Cisco's DTP. */
    private void negotiate(Draft.Port port, Draft.Port peer) {
        boolean asked = peer.asksForTrunk && !peer.silent;
        if (port.negotiates && !port.trunk && (asked || (port.asksForTrunk && peer.negotiates))) {
            port.trunk = true;
            draft.notes.add("These ports are taken to negotiate a trunk with their neighbours", port);
        }
    }

    private void settle(Draft.Node node) {
        node.vlanPriority.in(Switchport.DEFAULT_VLAN).ifPresent(priority -> node.priority = priority);
        long off =
                inUse.stream().filter(vlan -> node.treeOff.in(vlan).isPresent()).count();
        if (off == inUse.size()) {
            node.protocol = Protocol.NONE.key();
        } else if (off > 0) {
            draft.notes.add("These switches have the spanning tree off in some VLANs. Here it runs in all", node.name);
        }
    }

    boolean any() {
        return inUse.size() > 1;
    }

    /** A bridge's {@code vlans}. One with no access port is always listed, or it would not be in use. */
    Value priorities(Draft.Node node) {
        Form vlans = new Form(node.place);
        inUse.stream().skip(1).forEach(vlan -> {
            int fallback = node.vlanPriority.in(Switchport.DEFAULT_VLAN).isPresent()
                    ? BridgeSpec.DEFAULT_PRIORITY
                    : Ranking.priority(node) / 4096 * 4096;
            int priority = node.vlanPriority.in(vlan).orElse(fallback);
            if (priority != Ranking.priority(node) || !onPorts.contains(vlan)) {
                vlans.put(
                        vlan.toString(),
                        new Form(node.place).put("priority", priority).value());
            }
        });
        return vlans.value();
    }

    /** Adds a port's VLAN keys to its form. */
    Form describe(Draft.Port port, Form form, boolean perVlan) {
        List<Integer> carried = port.trunk
                ? inUse.stream()
                        .filter(vlan -> port.allowed.in(vlan).orElse(true))
                        .toList()
                : List.of(port.accessVlan);
        if (port.trunk && carried.size() == inUse.size()) {
            form.put("trunk", "all");
        } else if (port.trunk) {
            form.list("trunk", carried.stream().<Value>map(port.place::holding).toList());
        }
        form.put(port.trunk ? "native" : "vlan", untagged(port));
        Form settings = new Form(port.place);
        for (int vlan : perVlan && any() ? carried : List.<Integer>of()) {
            Optional<Integer> cost = port.vlanCost.in(vlan);
            Optional<Integer> priority = port.vlanPriority.in(vlan);
            if (cost.isPresent() || priority.isPresent()) {
                settings.put(
                        Integer.toString(vlan),
                        new Form(port.place)
                                .put("cost", cost.orElse(null))
                                .put("priority", priority.orElse(null))
                                .value());
            }
        }
        return form.put("vlans", settings.value());
    }

    private static int untagged(Draft.Port port) {
        return port.trunk ? port.nativeVlan : port.accessVlan;
    }
}
