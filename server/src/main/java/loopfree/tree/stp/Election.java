package loopfree.tree.stp;

import java.io.Serializable;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import loopfree.engine.BridgeId;
import loopfree.engine.Role;
import loopfree.tree.Offer;
import loopfree.tree.RootPath;
import loopfree.tree.Verdict;
import org.jspecify.annotations.Nullable;

/** From what its ports have heard, one bridge chooses the root, its root port, and the links that it serves. */
final class Election implements Serializable {
    private final List<StpPort> ports;
    private BridgeId bridgeId;
    private BridgeId designatedRoot;
    private long rootPathCost;
    private @Nullable StpPort rootPort;

    /** Every way to a better root than this bridge, best first. */
    private List<RootPath> paths = List.of();

    Election(BridgeId bridgeId, List<StpPort> ports) {
        this.bridgeId = bridgeId;
        this.designatedRoot = bridgeId;
        this.ports = ports;
    }

    BridgeId designatedRoot() {
        return designatedRoot;
    }

    long rootPathCost() {
        return rootPathCost;
    }

    @Nullable
    StpPort rootPort() {
        return rootPort;
    }

    boolean isRootBridge() {
        return rootPort == null;
    }

    /** What this bridge would say on that port. */
    Offer ownOffer(StpPort p) {
        return new Offer(designatedRoot, rootPathCost, bridgeId, p.port.id());
    }

    boolean isDesignatedPort(StpPort p) {
        return p.designated.sender().equals(bridgeId)
                && p.designated.senderPort().equals(p.port.id());
    }

    /** Like Linux, and unlike the standard's sample code, this does not count ports that are down. */
    boolean isDesignatedForSomePort() {
        return ports.stream()
                .anyMatch(p -> p.isEnabled() && p.designated.sender().equals(bridgeId));
    }

    /** 8.6.2.2. A worse offer does not supersede, even from the same sender: the old one has to expire first. */
    boolean supersedesPortInfo(StpPort p, Offer offer) {
        return switch (offer.firstDifference(p.designated)) {
            case ROOT, COST, SENDER -> offer.beats(p.designated);
            case SENDER_PORT -> !offer.sender().equals(bridgeId) || offer.beats(p.designated);
            case OWN_PORT -> true;
        };
    }

    /** The first half of 8.8.4. */
    void setBridgeId(BridgeId id) {
        List<StpPort> designated = ports.stream().filter(this::isDesignatedPort).toList();
        bridgeId = id;
        designated.forEach(this::becomeDesignatedPort);
    }

    /** 8.6.7 */
    void configurationUpdate() {
        rootSelection();
        designatedPortSelection();
    }

    /** 8.6.8. Root guard is an addition: a guarded port is never chosen. */
    private void rootSelection() {
        NavigableMap<RootPath, StpPort> candidates = new TreeMap<>();
        for (StpPort p : ports) {
            if (p.isEnabled()
                    && !isDesignatedPort(p)
                    && !p.port.hasRootGuard()
                    && p.designated.root().compareTo(bridgeId) < 0) {
                candidates.put(new RootPath(p.port.id(), p.port.cost(), p.designated), p);
            }
        }
        paths = List.copyOf(candidates.keySet());
        if (paths.isEmpty()) {
            rootPort = null;
            designatedRoot = bridgeId;
            rootPathCost = 0;
        } else {
            RootPath best = paths.get(0);
            rootPort = candidates.get(best);
            designatedRoot = best.heard().root();
            rootPathCost = best.cost();
        }
    }

    /** 8.6.9 */
    private void designatedPortSelection() {
        for (StpPort p : ports) {
            if (isDesignatedPort(p)) {
                becomeDesignatedPort(p);
            } else if (ownOffer(p).beats(p.designated)) {
                p.rememberRival(p.designated);
                becomeDesignatedPort(p);
            }
        }
    }

    /** 8.6.10 */
    void becomeDesignatedPort(StpPort p) {
        p.designated = ownOffer(p);
    }

    /** 8.6.11 */
    void portStateSelection() {
        for (StpPort p : ports) {
            if (!p.isEnabled()) {
                continue;
            }
            if (isDesignatedPort(p)) {
                p.messageAgeTimer.stop();
                p.port.setRole(Role.DESIGNATED, Verdict.designated(p.designated, p.rival));
                p.makeForwarding();
                continue;
            }
            p.configPending = false;
            p.topologyChangeAcknowledge = false;
            if (p.equals(rootPort)) {
                p.port.setRole(Role.ROOT, Verdict.RootPort.among(paths));
                p.makeForwarding();
            } else {
                p.port.setRole(Role.BLOCKED, Verdict.blocked(ownOffer(p), p.designated, p.port.hasRootGuard()));
                p.makeBlocking();
            }
        }
    }
}
