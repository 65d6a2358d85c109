package loopfree.timeline;

import java.util.List;
import java.util.Map;
import loopfree.engine.PortState;
import loopfree.explain.Caption;
import loopfree.explain.Line;
import org.jspecify.annotations.Nullable;

/**
 * A span of the run that plays at one pace, and what happens at its end. It starts where the last one ended.
 *
 * @param watch the milliseconds that it takes at normal speed
 * @param hold the milliseconds that the clock then rests, for the caption to be read
 */
public record Beat(
        @Seconds long time,
        double watch,
        int hold,
        Pace pace,
        boolean change,
        @Nullable Words caption,
        List<String> focus,
        @Nullable String mark,
        List<Line> lines,
        Map<String, PortState> states,
        int inFlight,
        double load) {

    public enum Pace {
        /** Frames cross links visibly. */
        SLOW,
        /** Waiting on a timer. */
        FAST,
        /** A storm, too quick to follow frame by frame. */
        RUSH
    }

    public record Words(String lead, String why, Caption.Tone tone) {}
}
