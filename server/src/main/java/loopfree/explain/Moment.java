package loopfree.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import loopfree.engine.Note;
import loopfree.engine.Port;
import loopfree.engine.PortState;
import loopfree.engine.Simulation;
import loopfree.scenario.End;

/** Some notes, and the network just after them. */
record Moment(List<Note> notes, Simulation network) {
    <T> List<T> all(Class<T> type) {
        return notes.stream().filter(type::isInstance).map(type::cast).toList();
    }

    <T> List<T> all(Class<T> type, Predicate<T> test) {
        return all(type).stream().filter(test).toList();
    }

    <T> Optional<T> first(Class<T> type) {
        return all(type).stream().findFirst();
    }

    <T> Optional<T> first(Class<T> type, Predicate<T> test) {
        return all(type, test).stream().findFirst();
    }

    /** The last note on each subject: a bridge can change its mind twice in one instant. */
    <T> List<T> latest(Class<T> type, Function<T, Object> subject) {
        Map<Object, T> last = new LinkedHashMap<>();
        all(type).forEach(note -> last.put(subject.apply(note), note));
        return List.copyOf(last.values());
    }

    /** Captions the notes together, if there are any. */
    static <T> Optional<Caption> ifAny(List<T> notes, Function<List<T>, Caption> caption) {
        return notes.isEmpty() ? Optional.empty() : Optional.of(caption.apply(notes));
    }

    List<End> portsThatAre(PortState... states) {
        List<PortState> wanted = List.of(states);
        return network.bridges().stream()
                .flatMap(bridge -> bridge.ports().stream())
                .filter(port -> wanted.contains(port.state()))
                .map(Port::end)
                .toList();
    }
}
