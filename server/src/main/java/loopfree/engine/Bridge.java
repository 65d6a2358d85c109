package loopfree.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import loopfree.scenario.BridgeSpec;
import loopfree.scenario.Timers;
import org.jspecify.annotations.Nullable;

/** A bridge: its ports, the relay with its table, and the tree protocol that it runs while it is on. */
public final class Bridge implements Chassis {
    final Simulation simulation;
    final Relay relay = new Relay(this);
    private final Table table;
    private final Map<Integer, Port> portsByNumber = new HashMap<>();
    private final List<Timer> treeTimers = new ArrayList<>();
    private final List<Port> ports = new ArrayList<>();
    private BridgeId id;
    private boolean on = true;
    private @Nullable TreeProtocol tree;

    Bridge(Simulation simulation, BridgeSpec spec) {
        this.simulation = simulation;
        this.id = new BridgeId(spec.priority(), spec.mac(), spec.name());
        this.table = new Table(simulation, spec.name());
    }

    public String name() {
        return id.name();
    }

    public boolean isOn() {
        return on;
    }

    public Table table() {
        return table;
    }

    public Port port(int number) {
        return Objects.requireNonNull(portsByNumber.get(number));
    }

    /** Null while it is off, or runs no tree. */
    public TreeProtocol.@Nullable Belief belief() {
        return tree == null ? null : tree.belief();
    }

    public List<TreeProtocol.Countdown> countdowns() {
        return tree == null ? List.of() : tree.countdowns();
    }

    @Override
    public long now() {
        return simulation.now();
    }

    @Override
    public BridgeId id() {
        return id;
    }

    @Override
    public Timers timers() {
        return simulation.timers();
    }

    @Override
    public List<Port> ports() {
        return Collections.unmodifiableList(ports);
    }

    @Override
    public Timer timer(Timer.Expiry expiry) {
        Timer timer = new Timer(simulation.scheduler, expiry);
        treeTimers.add(timer);
        return timer;
    }

    @Override
    public void setAgeing(long ageing) {
        table.setAgeing(ageing);
    }

    @Override
    public void note(Note note) {
        simulation.note(note);
    }

    void add(Port port) {
        portsByNumber.put(port.number(), port);
        ports.add(port);
        ports.sort(Comparator.comparingInt(Port::number));
    }

    /** Takes the static entries for the ports that it has. */
    void configure(Map<String, Integer> staticEntries) {
        staticEntries.forEach((host, port) -> {
            if (portsByNumber.containsKey(port)) {
                table.addStatic(host, port);
            }
        });
    }

    /** Passes news to the tree protocol, if one is running. */
    void tell(Consumer<TreeProtocol> news) {
        if (tree != null) {
            news.accept(tree);
        }
    }

    void setPriority(int priority) {
        id = new BridgeId(priority, id.mac(), id.name());
        tell(TreeProtocol::priorityChanged);
    }

    void setPower(boolean power) {
        if (power != on) {
            on = power;
            halt();
            ports().forEach(port -> port.link().updateCarrier());
        }
    }

    /** Starts the tree protocol, if the bridge is on and has not started yet. */
    void boot() {
        if (on && tree == null) {
            tree = simulation.newTree(this);
            tree.start();
        }
    }

    /** Stops the tree protocol, and forgets everything. */
    void halt() {
        tree = null;
        treeTimers.forEach(Timer::stop);
        treeTimers.clear();
        table.clear();
        ports().forEach(Port::disable);
    }
}
