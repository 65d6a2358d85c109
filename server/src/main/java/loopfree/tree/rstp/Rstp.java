package loopfree.tree.rstp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import loopfree.engine.Bpdu;
import loopfree.engine.Chassis;
import loopfree.engine.Timer;
import loopfree.engine.TreePort;
import loopfree.engine.TreeProtocol;
import loopfree.tree.TreeNote;

/**
 * One bridge's state machines (17.15). Whatever happens sets a variable, and the machines then run until all are at
 * rest.
 *
 * <p>Departure: there is no Port Protocol Migration machine (17.24), nor the states that speak to STP bridges, since
 * all the bridges of a network run one protocol.
 */
public final class Rstp implements TreeProtocol {
    private final Chassis chassis;
    private final List<RstpPort> ports = new ArrayList<>();
    private final Map<Integer, RstpPort> portsByNumber = new HashMap<>();
    private final PortRoleSelection selection;

    // The standard lets the machines run in any order. Here a group runs only while those above it are at rest, which
    // does the work of its variable "selected" and of its many tests for "!updtInfo".
    private final List<Machine> information = new ArrayList<>();
    private final List<Machine> transitions = new ArrayList<>();
    private final List<Machine> topologyChanges = new ArrayList<>();
    private final List<PortTransmit> transmitters = new ArrayList<>();

    /** Lets the bridge read all that arrives in one instant before it speaks. */
    private final Timer transmission;

    // Classes and not lambdas, because several timers share each: see Timer.Expiry.
    private final class Wake implements Timer.Expiry {
        @Override
        public void run() {
            Rstp.this.run();
        }
    }

    private final class WakeTransmitters implements Timer.Expiry {
        @Override
        public void run() {
            transmitSoon();
        }
    }

    public Rstp(Chassis chassis) {
        this.chassis = chassis;
        this.selection = new PortRoleSelection(chassis, ports);
        this.transmission = chassis.timer(() -> settle(transmitters));
        for (TreePort port : chassis.ports()) {
            RstpPort p = new RstpPort(chassis, port, new Wake());
            ports.add(p);
            portsByNumber.put(port.id().number(), p);
            information.add(new PortInformation(p));
            transitions.add(new BridgeDetection(p));
            transitions.add(new PortRoleTransitions(p, ports));
            transitions.add(new PortStateTransition(p));
            topologyChanges.add(new TopologyChange(p, ports));
            transmitters.add(new PortTransmit(p, new WakeTransmitters()));
        }
    }

    @Override
    public void start() {
        chassis.note(new TreeNote.Started(chassis.id()));
        ports.forEach(p -> p.portEnabled = p.port.isUp());
        reselect();
    }

    @Override
    public void portUp(int port) {
        port(port).portEnabled = true;
        run();
    }

    @Override
    public void portDown(int port) {
        port(port).portEnabled = false;
        transmitters.get(ports.indexOf(port(port))).transmitInit();
        run();
    }

    @Override
    public void receive(int port, Bpdu bpdu) {
        if (bpdu instanceof RstBpdu rst) {
            PortReceive.receive(port(port), rst);
            run();
        }
    }

    @Override
    public void priorityChanged() {
        reselect();
    }

    @Override
    public void costChanged() {
        reselect();
    }

    /** 17.13 */
    private void reselect() {
        ports.forEach(p -> p.reselect = true);
        run();
    }

    private void run() {
        do {
            settle(information);
        } while (selection.step());
        settle(transitions);
        settle(topologyChanges);
        for (RstpPort p : ports) {
            p.report();
            if (p.portEnabled && p.newInfo) {
                transmitSoon();
            }
        }
    }

    private void transmitSoon() {
        transmission.start(0);
    }

    private static void settle(List<? extends Machine> machines) {
        boolean moved;
        do {
            moved = false;
            for (Machine machine : machines) {
                moved |= machine.step();
            }
        } while (moved);
    }

    private RstpPort port(int number) {
        return Objects.requireNonNull(portsByNumber.get(number));
    }

    /** Tables are flushed and never aged quickly, so the bridge as a whole has no topology change flag. */
    @Override
    public Belief belief() {
        return new Belief(
                ports.isEmpty() ? chassis.id() : selection.root(),
                selection.rootPathCost(),
                selection.rootPortNumber(),
                false);
    }

    @Override
    public List<Countdown> countdowns() {
        List<Countdown> running = new ArrayList<>();
        for (RstpPort p : ports) {
            if (p.infoIs == RstpPort.InfoIs.RECEIVED) {
                running.add(countdown("3 hellos", p, p.rcvdInfoWhile, p.helloTime() * 3 / 2));
            }
            if (!p.forward && !p.fdWhile.isHeld() && !p.fdWhile.isZero()) {
                running.add(waiting(p));
            }
        }
        return running;
    }

    /** Whichever timer will move the port on first. */
    private static Countdown waiting(RstpPort p) {
        if (p.inDispute) {
            return countdown("dispute", p, p.fdWhile, 0);
        } else if (p.proposing && p.edgeDelayWhile.deadline() <= p.fdWhile.deadline()) {
            return countdown("edge delay", p, p.edgeDelayWhile, 0);
        }
        return countdown(p.learning ? "learning" : "discarding", p, p.fdWhile, 0);
    }

    private static Countdown countdown(String name, RstpPort p, PortTimer timer, long routineFor) {
        return new Countdown(name, p.end(), timer.startedAt(), timer.deadline(), timer.startedAt() + routineFor);
    }
}
