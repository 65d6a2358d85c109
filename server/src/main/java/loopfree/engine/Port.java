package loopfree.engine;

import java.util.Objects;
import loopfree.scenario.End;
import loopfree.scenario.PortSpec;
import loopfree.scenario.Protocol;
import org.jspecify.annotations.Nullable;

/** A bridge's port. Data frames go on to the {@link Relay}, and BPDUs to the {@link TreeProtocol}. */
public final class Port extends Endpoint implements TreePort {
    /** Unique in the network. */
    final int serial;

    private final Bridge bridge;
    private final PortId id;
    private final boolean edge;
    private int cost;
    private PortState state = PortState.DISABLED;
    private Role role = Role.DISABLED;
    private @Nullable Reason reason;

    Port(Bridge bridge, End end, int serial, PortSpec spec, int linkCost) {
        super(bridge.simulation, end);
        this.bridge = bridge;
        this.serial = serial;
        this.id = new PortId(spec.priority(), end.port());
        this.edge = spec.edge();
        this.cost = Objects.requireNonNullElse(spec.cost(), linkCost);
    }

    public int number() {
        return id.number();
    }

    @Override
    public PortId id() {
        return id;
    }

    @Override
    public int cost() {
        return cost;
    }

    @Override
    public boolean isEdge() {
        return edge;
    }

    @Override
    public PortState state() {
        return state;
    }

    /** Null when there is no tree to have a role in. */
    public @Nullable Role role() {
        return simulation.protocol() == Protocol.NONE ? null : role;
    }

    public @Nullable Reason reason() {
        return reason;
    }

    @Override
    public void setState(PortState next) {
        if (next == state) {
            return;
        }
        simulation.portChangedState(new Note.StateChanged(end(), state, next));
        state = next;
        // 7.7.3: a port that stops forwarding also gives up what it had queued.
        discardQueued(Note.Loss.QUEUE_DISCARDED);
    }

    @Override
    public void setRole(Role next, Reason why) {
        reason = why;
        if (next != role) {
            simulation.note(new Note.RoleChanged(end(), role, next, why));
            role = next;
            link().expectNews();
        }
    }

    @Override
    public void send(Bpdu bpdu) {
        transmit(bpdu);
    }

    void setCost(int value) {
        cost = value;
        bridge.tell(TreeProtocol::costChanged);
    }

    void forward(Copy arrived) {
        Copy copy = arrived.leaving(this);
        Frame frame = copy.frame();
        if (copy.hasLooped() && !(frame.looped && simulation.isStorm())) {
            frame.looped = true;
            simulation.note(new Note.Looped(frame, end()));
        }
        transmit(copy);
    }

    void disable() {
        setState(PortState.DISABLED);
        role = Role.DISABLED;
        reason = null;
        bpdus.clear();
        lastBpdu = null;
    }

    @Override
    boolean isPowered() {
        return bridge.isOn();
    }

    @Override
    void carrierChanged() {
        if (carrier) {
            bridge.tell(tree -> tree.portUp(number()));
        } else {
            disable();
            bridge.table().forgetPort(number());
            bridge.tell(tree -> tree.portDown(number()));
        }
    }

    @Override
    void receive(Payload payload) {
        if (payload instanceof Copy copy) {
            bridge.relay.receive(this, copy);
        } else {
            bridge.tell(tree -> tree.receive(number(), (Bpdu) payload));
        }
    }
}
