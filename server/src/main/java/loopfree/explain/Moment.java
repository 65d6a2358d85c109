package loopfree.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import loopfree.engine.Branch;
import loopfree.engine.Note;
import loopfree.engine.PortState;
import loopfree.engine.Simulation;
import loopfree.engine.Tree;
import loopfree.scenario.End;
import loopfree.scenario.Switchport;

/** Some notes, and the network just after them, as seen in one VLAN. */
record Moment(List<Note> notes, Simulation network, int vlan) {
    /** With the notes of every VLAN, and the tree of the first. */
    static Moment of(List<Note> notes, Simulation network) {
        return new Moment(Words.each(notes, Note::bare), network, Switchport.DEFAULT_VLAN);
    }

    static Moment of(List<Note> notes, Simulation network, int vlan) {
        return new Moment(
                notes.stream()
                        .filter(note -> note.vlan() == 0 || note.vlan() == vlan)
                        .map(Note::bare)
                        .toList(),
                network,
                vlan);
    }

    /** Each bridge's tree for this VLAN. */
    Stream<Tree> trees() {
        return network.bridges().stream().flatMap(bridge -> Stream.ofNullable(bridge.tree(vlan)));
    }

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
        return trees().flatMap(tree -> tree.ports().stream())
                .filter(port -> wanted.contains(port.state()))
                .map(Branch::end)
                .toList();
    }
}
