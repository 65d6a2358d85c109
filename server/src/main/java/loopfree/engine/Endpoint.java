package loopfree.engine;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import loopfree.scenario.End;
import org.jspecify.annotations.Nullable;

/** A network interface, of a host or a bridge, with its output queue. */
public abstract sealed class Endpoint implements Serializable permits Host, Port {
    public static final int QUEUE_LIMIT = 64;
    static final int NO_LINK = -1;

    final Simulation simulation;
    private final End end;
    final Deque<Copy> frames = new ArrayDeque<>();
    final Deque<Bpdu> bpdus = new ArrayDeque<>();
    final Timer transmitterFree;
    long busyUntil;

    /** An index and not a reference, so that a checkpoint does not recurse across the whole network. */
    int linkIndex = NO_LINK;

    boolean plugged = true;
    boolean carrier;

    @Nullable
    Bpdu lastBpdu;

    Endpoint(Simulation simulation, End end) {
        this.simulation = simulation;
        this.end = end;
        this.transmitterFree = new Timer(simulation.scheduler, () -> link().serve(this));
    }

    abstract boolean isPowered();

    abstract void carrierChanged();

    abstract void receive(Payload payload);

    public final End end() {
        return end;
    }

    public final boolean isUp() {
        return carrier;
    }

    public final boolean isPlugged() {
        return plugged;
    }

    /** How many data frames wait to leave. */
    public final int queued() {
        return frames.size();
    }

    final Link link() {
        return simulation.links().get(linkIndex);
    }

    final void transmit(Copy copy) {
        if (!carrier) {
            simulation.note(new Note.Dropped(copy.frame(), Note.Loss.NO_CARRIER, end, null));
        } else if (frames.size() == QUEUE_LIMIT) {
            link().countOverflow();
            simulation.note(new Note.Dropped(copy.frame(), Note.Loss.QUEUE_FULL, end, null));
        } else {
            simulation.census.add(copy);
            frames.add(copy);
            link().serve(this);
        }
    }

    final void transmit(Bpdu bpdu) {
        if (carrier && bpdus.size() < QUEUE_LIMIT) {
            bpdus.add(bpdu);
            link().serve(this);
        }
    }

    final void discardQueued(Note.Loss cause) {
        while (!frames.isEmpty()) {
            Copy copy = frames.remove();
            simulation.note(new Note.Dropped(copy.frame(), cause, end, null));
            simulation.census.remove(copy);
        }
    }
}
