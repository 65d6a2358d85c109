package loopfree.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import loopfree.scenario.LinkSpec;

/** A shared link, such as a hub. Data frames take turns, end by end. BPDUs do not wait. */
final class Segment extends Link {
    private final Deque<Endpoint> waiting = new ArrayDeque<>();
    private boolean busy;

    Segment(Simulation simulation, int index, LinkSpec spec) {
        super(simulation, index, spec);
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public double load() {
        return busy ? 1 : 0;
    }

    @Override
    boolean givesCarrier(Endpoint end) {
        return end.plugged && end.isPowered();
    }

    @Override
    void serve(Endpoint sender) {
        while (!sender.bpdus.isEmpty()) {
            launch(sender, sender.bpdus.remove());
        }
        if (!sender.frames.isEmpty() && !waiting.contains(sender)) {
            waiting.add(sender);
        }
        giveTurn();
    }

    @Override
    void vacated(Flight flight) {
        if (flight.payload() instanceof Copy) {
            busy = false;
            giveTurn();
        }
    }

    private void giveTurn() {
        while (!busy && !waiting.isEmpty()) {
            Endpoint sender = waiting.remove();
            // While it waited, its queue may have been discarded, or the host may have moved away.
            if (!sender.frames.isEmpty() && sender.link().equals(this)) {
                busy = true;
                launch(sender, sender.frames.remove());
                if (!sender.frames.isEmpty()) {
                    waiting.add(sender);
                }
            }
        }
    }
}
