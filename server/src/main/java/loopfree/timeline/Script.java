package loopfree.timeline;

import java.util.List;
import java.util.stream.Stream;
import loopfree.scenario.Event;
import loopfree.scenario.Scenario;

/**
 * A scenario, and what the user has done in it.
 *
 * @param actions each is the events of one gesture, the first of them at the moment of the gesture
 */
public record Script(Scenario scenario, List<List<Event>> actions) {
    /** The run as one scenario, as it would be saved. */
    public Scenario whole() {
        return scenario.withEvents(
                Stream.concat(scenario.events().stream(), actions.stream().flatMap(List::stream))
                        .toList());
    }

    /** With one more action, in place of those that the user had taken from then on. */
    Script with(List<Event> action) {
        long time = start(action);
        return new Script(
                scenario,
                Stream.concat(actions.stream().filter(earlier -> start(earlier) < time), Stream.of(action))
                        .toList());
    }

    private static long start(List<Event> action) {
        return action.stream().mapToLong(Event::at).min().orElse(0);
    }
}
