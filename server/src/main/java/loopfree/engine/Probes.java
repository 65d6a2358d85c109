package loopfree.engine;

import java.io.Serializable;
import loopfree.scenario.Event;
import org.jspecify.annotations.Nullable;

/** A stream of frames at a steady interval, and the gaps in their arrival. */
public final class Probes extends Task {
    /** The time between two frames that arrived, when those in between did not. */
    public record Outage(long from, long to, long lost) implements Serializable {}

    private final Host sender;
    private final Event.Send event;
    private final long every;
    private long sent;
    private long delivered;
    private long lastDeliveredWasSentAt;
    private @Nullable Long lastDelivered;
    private @Nullable Outage outage;
    private boolean failing;

    Probes(Host sender, Event.Send event, long every) {
        this.sender = sender;
        this.event = event;
        this.every = every;
    }

    public Event.Send event() {
        return event;
    }

    public long every() {
        return every;
    }

    public long sent() {
        return sent;
    }

    public long delivered() {
        return delivered;
    }

    public @Nullable Long lastDelivered() {
        return lastDelivered;
    }

    /** The latest gap that has ended. */
    public @Nullable Outage outage() {
        return outage;
    }

    public boolean isFailing() {
        return failing;
    }

    @Override
    void run() {
        Simulation simulation = sender.simulation;
        sender.send(event, sent++ > 0, this);
        Long until = event.until();
        if (until == null || simulation.now() + every <= until) {
            simulation.scheduler.scheduleFirst(this, simulation.now() + every);
        }
    }

    void lost(Frame frame) {
        if (!failing) {
            failing = true;
            sender.simulation.note(new Note.ProbesFail(frame));
        }
    }

    void arrived(Frame frame) {
        long now = sender.simulation.now();
        long missed = (frame.sentAt() - lastDeliveredWasSentAt) / every - 1;
        Outage gap = lastDelivered != null && missed > 0 ? new Outage(lastDelivered, now, missed) : null;
        if (gap != null) {
            outage = gap;
        }
        if (failing) {
            failing = false;
            sender.simulation.note(new Note.ProbesReturn(frame, gap));
        }
        delivered++;
        lastDelivered = now;
        lastDeliveredWasSentAt = Math.max(lastDeliveredWasSentAt, frame.sentAt());
    }
}
