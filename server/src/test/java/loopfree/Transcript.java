package loopfree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import loopfree.engine.Note;
import loopfree.engine.Simulation;
import loopfree.formats.ScenarioReader;
import loopfree.scenario.Scenario;
import loopfree.scenario.Time;
import loopfree.tree.Protocols;

/** Plays a scenario and keeps its notes. Times are seconds, as exact text. */
public final class Transcript {
    private record Line(long time, Note note) {}

    private final List<Line> lines = new ArrayList<>();
    private final Simulation simulation;

    public Transcript(String yaml) {
        this(ScenarioReader.read(yaml));
    }

    public Transcript(Scenario scenario) {
        simulation = Protocols.simulate(scenario);
        simulation.follow(scenario.events(), note -> lines.add(new Line(simulation.now(), note)));
    }

    public Transcript until(String seconds) {
        simulation.runUntil(ScenarioReader.readTime(seconds));
        return this;
    }

    /** Plays on to that time, and forgets the notes so far. */
    public Transcript skipTo(String seconds) {
        until(seconds).lines.clear();
        return this;
    }

    public Simulation simulation() {
        return simulation;
    }

    public <N extends Note> List<N> notes(Class<N> kind) {
        return lines.stream()
                .map(Line::note)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** Each such note, as its time and then its description. */
    public <N extends Note> List<String> lines(Class<N> kind, Predicate<N> wanted, Function<N, ?> describe) {
        return lines.stream()
                .filter(line -> kind.isInstance(line.note()) && wanted.test(kind.cast(line.note())))
                .map(line -> Time.seconds(line.time()).toPlainString() + " " + describe.apply(kind.cast(line.note())))
                .toList();
    }

    /** When frames reached the host, and from whom. */
    public List<String> heardBy(String host) {
        return lines(
                Note.Heard.class,
                heard -> heard.host().equals(host),
                heard -> heard.frame().from());
    }

    public List<String> statesOf(String port) {
        return lines(Note.StateChanged.class, change -> change.port().toString().equals(port), Note.StateChanged::to);
    }

    /** When that end began to send, and the class of what it sent. */
    public List<String> sentBy(String end) {
        return lines(
                Note.Departed.class,
                departed -> departed.flight().from().toString().equals(end),
                departed -> departed.flight().payload().getClass().getSimpleName());
    }

    /** The bridge's entries now, as {@code host:port}. */
    public List<String> table(String bridge) {
        return simulation.bridge(bridge).table(1).entries().stream()
                .map(entry -> entry.host() + ":" + entry.port())
                .sorted()
                .toList();
    }
}
