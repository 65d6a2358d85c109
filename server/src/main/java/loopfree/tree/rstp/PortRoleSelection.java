package loopfree.tree.rstp;

import java.util.List;
import loopfree.engine.BridgeId;
import loopfree.engine.Chassis;
import loopfree.engine.Role;
import loopfree.tree.Offer;
import loopfree.tree.RootPath;
import loopfree.tree.TreeNote;
import loopfree.tree.Verdict;
import loopfree.tree.rstp.RstpPort.InfoIs;
import org.jspecify.annotations.Nullable;

/** The Port Role Selection machine (17.28): the election, which one bridge holds for all its ports. */
final class PortRoleSelection implements Machine {
    private final Chassis chassis;
    private final List<RstpPort> ports;
    private BridgeId root;
    private long rootPathCost;
    private @Nullable RstpPort rootPort;

    PortRoleSelection(Chassis chassis, List<RstpPort> ports) {
        this.chassis = chassis;
        this.ports = ports;
        this.root = chassis.id();
    }

    BridgeId root() {
        return root;
    }

    long rootPathCost() {
        return rootPathCost;
    }

    @Nullable
    Integer rootPortNumber() {
        return rootPort == null ? null : rootPort.port.id().number();
    }

    /** ROLE_SELECTION */
    @Override
    public boolean step() {
        for (RstpPort asking : ports) {
            if (asking.reselect) {
                ports.forEach(p -> p.reselect = false);
                updtRolesTree();
                return true;
            }
        }
        return false;
    }

    /** 17.21.25 */
    private void updtRolesTree() {
        List<RstpPort> candidates = ports.stream()
                .filter(this::offersRootPath)
                .sorted((one, other) -> rootPath(one).compareTo(rootPath(other)))
                .toList();
        BridgeId oldRoot = root;
        rootPort = candidates.isEmpty() ? null : candidates.get(0);
        root = rootPort == null ? chassis.id() : rootPort.portPriority.root();
        rootPathCost = rootPort == null ? 0 : rootPath(rootPort).cost();
        Times rootTimes = rootPort == null ? Times.of(chassis.timers()) : rootPort.portTimes.oneHopOn();
        if (!oldRoot.mac().equals(root.mac())) {
            chassis.note(new TreeNote.RootChanged(chassis.id(), oldRoot, root, rootPathCost));
        }
        for (RstpPort p : ports) {
            p.designatedPriority = new Offer(root, rootPathCost, chassis.id(), p.port.id());
            p.designatedTimes = rootTimes;
            selectRole(p, candidates);
        }
    }

    /** Root guard is an addition, 802.1Q's restrictedRole: a guarded port is never chosen. */
    private boolean offersRootPath(RstpPort p) {
        return p.infoIs == InfoIs.RECEIVED
                && !hearsOwnBridge(p)
                && !p.port.hasRootGuard()
                && p.portPriority.root().compareTo(chassis.id()) < 0;
    }

    /** 17.21.25, f to l */
    private void selectRole(RstpPort p, List<RstpPort> candidates) {
        Offer own = p.designatedPriority;
        if (p.infoIs == InfoIs.DISABLED) {
            p.selectedRole = Role.DISABLED;
        } else if (p.equals(rootPort)) {
            List<RootPath> paths =
                    candidates.stream().map(PortRoleSelection::rootPath).toList();
            select(p, Role.ROOT, Verdict.RootPort.among(paths));
        } else if (p.infoIs != InfoIs.RECEIVED || own.beats(p.portPriority)) {
            if (p.infoIs == InfoIs.RECEIVED) {
                p.rememberRival(p.portPriority);
            }
            p.updtInfo =
                    p.infoIs != InfoIs.MINE || !own.equals(p.portPriority) || !p.designatedTimes.equals(p.portTimes);
            select(p, Role.DESIGNATED, Verdict.designated(own, p.rival));
        } else if (hearsOwnBridge(p)) {
            select(p, Role.BACKUP, Verdict.blocked(own, p.portPriority, false));
        } else {
            select(p, Role.ALTERNATE, Verdict.blocked(own, p.portPriority, p.port.hasRootGuard()));
        }
    }

    private static void select(RstpPort p, Role role, Verdict why) {
        p.selectedRole = role;
        p.port.setRole(role, why);
    }

    private boolean hearsOwnBridge(RstpPort p) {
        return p.portPriority.sender().mac().equals(chassis.id().mac());
    }

    private static RootPath rootPath(RstpPort p) {
        return new RootPath(p.port.id(), p.port.cost(), p.portPriority);
    }
}
