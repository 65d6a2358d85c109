package loopfree.engine;

import java.io.Serializable;
import java.util.List;
import loopfree.scenario.End;
import loopfree.scenario.Event;
import org.jspecify.annotations.Nullable;

/** A decision with its reason, or a thing that happened, reported where it happens. Tree protocols add their own. */
public interface Note extends Serializable {
    /** A note on one of a frame's copies. */
    interface OnFrame extends Note {
        Frame frame();
    }

    /** The scenario's event is about to take effect. */
    record Happened(Event event) implements Note {}

    record Departed(Flight flight) implements Note {}

    /** It has arrived, or is lost. */
    record Landed(Flight flight) implements Note {}

    record Sent(Frame frame) implements OnFrame {}

    record Heard(Frame frame, String host, boolean accepted, boolean duplicate) implements OnFrame {}

    /** The last copy of the frame has arrived or died. */
    record Gone(Frame frame) implements OnFrame {}

    /**
     * The frame's source is new to the table, or has moved from another port.
     *
     * @param flap it was heard on that other port since this frame was sent, which takes a loop
     */
    record Learned(Frame frame, End port, @Nullable Integer movedFrom, boolean flap) implements OnFrame {}

    /** The destination is unknown, or is everyone. */
    record Flooded(Frame frame, End in, List<Integer> out) implements OnFrame {}

    /** The destination is known on another port. */
    record Forwarded(Frame frame, End in, int out) implements OnFrame {}

    /** The destination is known on the port that the frame came in by. */
    record Filtered(Frame frame, End in) implements OnFrame {}

    /** The port that it arrived on, or else the one that it should leave by, is not forwarding. */
    record Discarded(Frame frame, End port, PortState state, boolean onArrival) implements OnFrame {}

    /** Lost at an end, or on the link that it had left that end by. */
    record Dropped(
            Frame frame, Loss cause, End end, @Nullable String link) implements OnFrame {}

    enum Loss {
        NO_CARRIER,
        QUEUE_FULL,
        QUEUE_DISCARDED,
        LINK_SILENT,
        LINK_FAILED
    }

    /** A copy has come round to a port that it left before. Later laps are not reported. */
    record Looped(Frame frame, End port) implements OnFrame {}

    /** The first probe of a gap is lost. */
    record ProbesFail(Frame frame) implements OnFrame {}

    /** A probe arrives again. There is no outage to measure if none had arrived before. */
    record ProbesReturn(Frame frame, Probes.@Nullable Outage outage) implements OnFrame {}

    record AgedOut(String host, End port, long ageing) implements Note {}

    /** An entry went because its port went down. */
    record Forgot(String host, End port) implements Note {}

    record StateChanged(End port, PortState from, PortState to) implements Note {}

    record RoleChanged(End port, Role from, Role to, Reason reason) implements Note {}
}
