package loopfree.timeline;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import loopfree.engine.Branch;
import loopfree.engine.Bridge;
import loopfree.engine.Port;
import loopfree.engine.Reason;
import loopfree.engine.Role;
import loopfree.engine.Simulation;
import loopfree.engine.Table;
import loopfree.engine.Tree;
import loopfree.engine.TreeProtocol;
import loopfree.explain.Explanation;
import loopfree.scenario.BridgeSpec;
import loopfree.scenario.End;
import loopfree.scenario.Protocol;
import loopfree.scenario.Switchport;
import loopfree.tree.Verdict;
import org.jspecify.annotations.Nullable;

/** The bridges in a {@link Picture}: their trees, ports, timers and tables. */
final class BridgeViews {
    record BridgeView(
            boolean on,
            int priority,
            @Nullable Integer basePriority,
            String mac,
            @Nullable Boolean stp,
            @Nullable String root,
            @Nullable Long rootCost,
            @Nullable Integer rootPort,
            @Nullable Boolean topologyChange) {}

    record PortView(
            String bridge,
            int number,
            int priority,
            int cost,
            @Nullable Integer baseCost,
            boolean edge,
            @Nullable Boolean operEdge,
            String state,
            @Nullable Role role,
            @Nullable List<Integer> vlans,
            @Nullable Boolean trunk,
            @JsonProperty("native") @Nullable Integer nativeVlan,
            @Nullable String guard) {}

    /** Put into words only when it is sent, which is only when it has changed. */
    record ReasonView(Protocol protocol, int port, Reason reason) {
        @JsonValue
        Explanation explanation() {
            return Explanation.of(protocol, port, reason);
        }
    }

    record TimerView(
            String bridge,
            @Nullable String port,
            String label,
            @Seconds long start,
            @Seconds long deadline) {}

    record EntryView(
            String bridge,
            String host,
            int port,
            int vlan,
            @Seconds @Nullable Long seen,
            @Seconds @Nullable Long expires,
            @JsonProperty("static") @Nullable Boolean isStatic) {}

    private final Simulation network;
    private final Picture picture;
    private final Bridge bridge;

    /** IDs are made of the bridge's address, as no two names are safe to join. */
    private final String prefix;

    private BridgeViews(Simulation network, Picture picture, Bridge bridge) {
        this.network = network;
        this.picture = picture;
        this.bridge = bridge;
        this.prefix = Long.toHexString(bridge.mac().bits()) + "/";
    }

    static void draw(Simulation network, Picture picture) {
        for (int vlan : network.vlans()) {
            Stream.of("bridges", "ports", "reasons", "timers").forEach(name -> picture.collection(name + suffix(vlan)));
        }
        for (Bridge bridge : network.bridges()) {
            BridgeViews views = new BridgeViews(network, picture, bridge);
            views.addTree(bridge.tree(Switchport.DEFAULT_VLAN), "");
            bridge.trees().stream()
                    .filter(tree -> tree.vlan() > Switchport.DEFAULT_VLAN)
                    .forEach(tree -> views.addTree(tree, suffix(tree.vlan())));
            bridge.tables().forEach(views::addTable);
        }
    }

    /** What the names of a VLAN's collections, and its ports in a beat, end with. */
    static String suffix(int vlan) {
        return vlan <= Switchport.DEFAULT_VLAN ? "" : "@" + vlan;
    }

    /** The plain collections have every bridge and port, also those outside VLAN 1. */
    private void addTree(@Nullable Tree tree, String suffix) {
        picture.put("bridges" + suffix, bridge.name(), view(tree));
        for (Port port : bridge.ports()) {
            Branch branch = tree == null ? null : tree.port(port.number());
            if (branch != null || suffix.isEmpty()) {
                picture.put("ports" + suffix, port.end().toString(), view(port, branch));
            }
            Reason reason = branch == null ? null : branch.reason();
            if (reason != null) {
                picture.put(
                        "reasons" + suffix,
                        port.end().toString(),
                        new ReasonView(network.protocol(), port.number(), reason));
            }
        }
        for (TreeProtocol.Countdown timer : tree == null ? List.<TreeProtocol.Countdown>of() : tree.countdowns()) {
            End port = timer.port();
            if (timer.overdueAt() <= network.now()) {
                picture.put(
                        "timers" + suffix,
                        prefix + (port == null ? 0 : port.port()) + timer.name(),
                        new TimerView(
                                bridge.name(),
                                port == null ? null : port.toString(),
                                timer.name(),
                                timer.start(),
                                timer.deadline()));
            }
        }
    }

    private void addTable(Table table) {
        String id = prefix + table.vlan() + "/";
        table.staticEntries()
                .forEach((host, port) -> picture.put(
                        "entries",
                        id + host,
                        new EntryView(bridge.name(), host, port, table.vlan(), null, null, true)));
        for (Table.Entry entry : table.entries()) {
            picture.put(
                    "entries",
                    id + entry.host(),
                    new EntryView(
                            bridge.name(),
                            entry.host(),
                            entry.port(),
                            table.vlan(),
                            entry.seen(),
                            table.expiry(entry),
                            null));
        }
    }

    private BridgeView view(@Nullable Tree tree) {
        int priority = tree == null ? bridge.priority(Tree.SHARED) : tree.id().priority();
        Integer base = network.protocol().isPerVlan() ? bridge.priority(Tree.SHARED) : null;
        String mac = bridge.mac().toString();
        Boolean stp = bridge.bpdus() == BridgeSpec.Bpdus.HEEDED ? null : Boolean.FALSE;
        TreeProtocol.Belief belief = tree == null ? null : tree.belief();
        return belief == null
                ? new BridgeView(bridge.isOn(), priority, base, mac, stp, null, null, null, null)
                : new BridgeView(
                        true,
                        priority,
                        base,
                        mac,
                        stp,
                        belief.root().name(),
                        belief.rootCost(),
                        belief.rootPort(),
                        belief.topologyChange());
    }

    private PortView view(Port port, @Nullable Branch branch) {
        Switchport switchport = port.switchport();
        boolean rootGuarded = branch != null && branch.reason() instanceof Verdict.Guarded;
        return new PortView(
                bridge.name(),
                port.number(),
                branch == null ? port.priority(Tree.SHARED) : branch.id().priority(),
                branch == null ? port.cost(Tree.SHARED) : branch.cost(),
                network.protocol().isPerVlan() ? port.cost(Tree.SHARED) : null,
                port.spec().edge(),
                (branch != null && branch.isOperEdge()) ? Boolean.TRUE : null,
                branch == null ? "absent" : branch.state().name().toLowerCase(Locale.ROOT),
                branch == null ? null : branch.role(),
                network.vlans().size() == 1
                        ? null
                        : network.vlans().stream().filter(switchport::carries).toList(),
                switchport.trunk() ? Boolean.TRUE : null,
                switchport.trunk() ? Integer.valueOf(switchport.untagged()) : null,
                port.isErrorDisabled() ? "bpdu" : rootGuarded ? "root" : null);
    }
}
