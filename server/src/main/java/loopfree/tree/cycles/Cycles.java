package loopfree.tree.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import loopfree.engine.Bpdu;
import loopfree.engine.BridgeId;
import loopfree.engine.Chassis;
import loopfree.engine.Role;
import loopfree.engine.Timer;
import loopfree.engine.TreePort;
import loopfree.engine.TreeProtocol;
import loopfree.tree.Lecture;
import loopfree.tree.Offer;
import loopfree.tree.RootPath;
import loopfree.tree.TreeNote;
import loopfree.tree.Verdict;
import org.jspecify.annotations.Nullable;

/** A bridge that keeps one way to the root, and blocks each port on which a {@link Rule} finds a cycle. */
public final class Cycles implements TreeProtocol {
    private final Chassis chassis;
    private final Map<Integer, TreePort> ports = new TreeMap<>();

    /** By port, which blocks for as long as its timer runs. */
    private final Map<Integer, Timer> blockTimers = new TreeMap<>();

    private final Timer helloTimer;
    private final Timer rootTimer;

    /** Started with no delay, so the bridge speaks once, after all else that is due in this instant. */
    private final Timer turn;

    /** Null while it takes itself for the root. */
    private @Nullable RootPath way;

    public Cycles(Chassis chassis) {
        this.chassis = chassis;
        this.helloTimer = chassis.timer(this::sayHello);
        this.rootTimer = chassis.timer(this::rootTimedOut);
        this.turn = chassis.timer(this::speak);
        for (TreePort port : chassis.ports()) {
            ports.put(port.id().number(), port);
            blockTimers.put(port.id().number(), chassis.timer(() -> blockTimedOut(port)));
        }
    }

    @Override
    public void start() {
        chassis.note(new TreeNote.Started(chassis.id()));
        follow(null);
    }

    @Override
    public void portUp(int port) {
        open(port(port));
    }

    /** The loss of the root port changes nothing until the root timer runs out. */
    @Override
    public void portDown(int port) {
        blockTimer(port(port)).stop();
    }

    @Override
    public void priorityChanged() {
        if (way == null || chassis.id().compareTo(root()) < 0) {
            follow(null);
        }
    }

    @Override
    public void costChanged() {}

    @Override
    public void receive(int number, Bpdu bpdu) {
        if (!(bpdu instanceof CyclesMessage message)) {
            return;
        }
        TreePort port = port(number);
        Offer heard = message.offer();
        Rule rule = Rule.of(heard, ownOffer(port), isRootPort(port));
        chassis.note(new CyclesNote.Read(port.end(), heard, rule));
        switch (rule) {
            case BETTER -> follow(new RootPath(port.id(), Lecture.HOP, heard));
            case CONFIRMED -> passOn();
            case OWN_LOOP, EVEN_CYCLE, ODD_CYCLE -> {
                Lecture.assign(port, Role.BLOCKED, new Cycle(rule, ownOffer(port), heard));
                blockTimer(port).start(Lecture.lifetime(chassis.timers()));
            }
            case OWN_ECHO, NONE -> {}
        }
    }

    /** Takes that way to the root, or with null starts afresh as its own root. Either way, it forgets every cycle. */
    private void follow(@Nullable RootPath next) {
        BridgeId oldRoot = root();
        way = next;
        if (!root().mac().equals(oldRoot.mac())) {
            chassis.note(new TreeNote.RootChanged(chassis.id(), oldRoot, root(), distance()));
        }
        for (TreePort port : ports.values()) {
            blockTimer(port).stop();
            if (port.isUp()) {
                open(port);
            }
        }
        if (next == null) {
            rootTimer.stop();
            sayHello();
        } else {
            helloTimer.stop();
            passOn();
        }
    }

    private void open(TreePort port) {
        if (way != null && isRootPort(port)) {
            Lecture.assign(port, Role.ROOT, Verdict.RootPort.among(List.of(way)));
        } else {
            Lecture.assign(port, Role.DESIGNATED, new Verdict.Unopposed(ownOffer(port)));
        }
    }

    private void sayHello() {
        helloTimer.start(chassis.timers().hello());
        turn.start(0);
    }

    private void passOn() {
        rootTimer.start(Lecture.lifetime(chassis.timers()));
        turn.start(0);
    }

    /** Blocked ports speak too. */
    private void speak() {
        for (TreePort port : ports.values()) {
            if (port.isUp() && !isRootPort(port)) {
                port.send(new CyclesMessage(ownOffer(port)));
            }
        }
    }

    private void rootTimedOut() {
        chassis.note(new CyclesNote.RootTimedOut(rootPort().end(), root()));
        follow(null);
    }

    private void blockTimedOut(TreePort port) {
        chassis.note(new CyclesNote.BlockTimedOut(port.end()));
        open(port);
    }

    private BridgeId root() {
        return way == null ? chassis.id() : way.heard().root();
    }

    private long distance() {
        return way == null ? 0 : way.cost();
    }

    private boolean isRootPort(TreePort port) {
        return way != null && way.port().equals(port.id());
    }

    private TreePort rootPort() {
        return port(Objects.requireNonNull(way).port().number());
    }

    private Offer ownOffer(TreePort port) {
        return new Offer(root(), distance(), chassis.id(), port.id());
    }

    private Timer blockTimer(TreePort port) {
        return Objects.requireNonNull(blockTimers.get(port.id().number()));
    }

    private TreePort port(int number) {
        return Objects.requireNonNull(ports.get(number));
    }

    @Override
    public Belief belief() {
        return new Belief(root(), distance(), way == null ? null : way.port().number(), false);
    }

    @Override
    public List<Countdown> countdowns() {
        List<Countdown> running = new ArrayList<>();
        if (rootTimer.isRunning()) {
            running.add(Lecture.countdown("root timer", rootPort(), rootTimer.deadline(), chassis.timers()));
        }
        for (TreePort port : ports.values()) {
            if (blockTimer(port).isRunning()) {
                running.add(
                        Lecture.countdown("block timer", port, blockTimer(port).deadline(), chassis.timers()));
            }
        }
        return running;
    }
}
