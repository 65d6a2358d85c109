package loopfree.explain;

import static loopfree.explain.Moment.ifAny;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import loopfree.engine.Note;
import loopfree.engine.Reason;
import loopfree.engine.Role;
import loopfree.engine.TreeProtocol;
import loopfree.scenario.End;
import loopfree.tree.Lecture;
import loopfree.tree.TreeNote;

/** The terms that the two lecture versions share: messages, distances and rounds. */
abstract sealed class LectureDialect implements Dialect permits TextbookDialect, CyclesDialect {
    /** Why a port has its role, in a sentence. */
    abstract String sentence(Reason reason);

    /** What a bridge has just done to block a port. */
    abstract String blocks(Note.RoleChanged change);

    abstract Optional<Caption> timeouts(Moment moment);

    /** What follows from a missed hello. */
    abstract String waiting(TreeProtocol.Countdown countdown);

    /** Of messages that have changed no port. */
    abstract Optional<Caption> readings(Moment moment);

    /** A line for a note that only this version makes. */
    abstract Optional<Line> ownLine(Note note);

    @Override
    public boolean hasRounds() {
        return true;
    }

    @Override
    public String onRestart(Moment moment) {
        return "Each claims to be the root, and every port forwards until a message makes it block.";
    }

    @Override
    public String onCostChange() {
        return "It changes nothing, as every hop counts 1.";
    }

    @Override
    public Optional<Caption> changes(Moment moment) {
        List<TreeNote.RootChanged> roots = moment.latest(TreeNote.RootChanged.class, TreeNote.RootChanged::bridge);
        return ifAny(moment.all(TreeNote.Started.class), LectureDialect::started)
                .or(() -> timeouts(moment))
                .or(() -> ifAny(roots, changes -> rootChanged(changes, moment)))
                .or(() -> role(moment, Role.BLOCKED))
                .or(() -> role(moment, Role.ROOT))
                .or(() -> role(moment, Role.DESIGNATED));
    }

    @Override
    public Optional<Caption> messages(Moment moment) {
        return moment.first(Observation.Overdue.class)
                .map(Observation.Overdue::countdown)
                .map(countdown -> Caption.of("overdue", missed(countdown), waiting(countdown))
                        .about(portOf(countdown)))
                .or(() -> readings(moment));
    }

    @Override
    public Optional<Line> line(Note note) {
        if (note instanceof Note.RoleChanged change) {
            return treeLine(change.port(), deed(change) + " " + sentence(change.reason()));
        } else if (note instanceof TreeNote.RootChanged change) {
            return Optional.of(
                    Line.of(Line.Kind.TREE, belief(change)).at(change.bridge().name()));
        } else if (note instanceof Observation.Overdue overdue) {
            return treeLine(portOf(overdue.countdown()), missed(overdue.countdown()));
        }
        // A port's state follows from its role, so it needs no line.
        return note instanceof TreeNote.Started ? TreeLines.of(note) : ownLine(note);
    }

    static Optional<Line> treeLine(End port, String text) {
        return Optional.of(Line.of(Line.Kind.TREE, text).at(port));
    }

    static String lifetime(Moment moment) {
        return "three hello times ("
                + Words.seconds(Lecture.lifetime(moment.network().timers())) + ")";
    }

    static String belief(TreeNote.RootChanged change) {
        String bridge = change.bridge().name();
        return change.to().equals(change.bridge())
                ? bridge + " claims to be the root again."
                : bridge + " takes " + change.to().name() + " for the root, at distance " + change.cost() + ".";
    }

    private static Caption started(List<TreeNote.Started> started) {
        return TreeCaptions.claims(
                started,
                "A message is " + Messages.FORM
                        + ". A bridge starts out knowing only itself, at distance 0. The lowest ID will win.");
    }

    private Caption rootChanged(List<TreeNote.RootChanged> changes, Moment moment) {
        TreeNote.RootChanged best = Collections.min(changes, Comparator.comparing(TreeNote.RootChanged::to));
        if (best.to().equals(best.bridge())) {
            return Caption.of("claims again", belief(best), "It knows of no way to a lower ID than its own.")
                    .about(best.bridge().name());
        }
        List<String> followers = TreeCaptions.followers(changes, best);
        String lead = Words.say(followers, "hears", "hear") + " better news: root "
                + best.to().name() + ".";
        Caption caption = Caption.of(
                        "gives way",
                        lead,
                        "A lower root ID is better news. A bridge adds 1 to the distance, and passes it on.")
                .aboutAll(followers);
        return role(moment, Role.BLOCKED)
                .map(block -> block.precededBy(lead))
                .or(() -> changes.stream()
                        .filter(other ->
                                !other.to().equals(best.to()) && !other.to().equals(other.bridge()))
                        .findFirst()
                        .map(other -> caption.followedBy(other.bridge().name() + " has only heard of "
                                + other.to().name() + " so far.")))
                .orElse(caption);
    }

    private Optional<Caption> role(Moment moment, Role role) {
        List<Note.RoleChanged> changes = moment.latest(Note.RoleChanged.class, Note.RoleChanged::port).stream()
                .filter(change -> change.to() == role)
                .toList();
        return ifAny(changes, alike -> {
            Note.RoleChanged first = alike.get(0);
            return Caption.of(role.name(), deed(first), sentence(first.reason()))
                    .aboutAll(Words.each(alike, Note.RoleChanged::port))
                    .followedBy(TreeCaptions.likewise(alike));
        });
    }

    private String deed(Note.RoleChanged change) {
        return change.to() == Role.BLOCKED ? blocks(change) : TreeLines.role(change);
    }

    private static String missed(TreeProtocol.Countdown countdown) {
        End port = portOf(countdown);
        return port.node() + " has missed a hello on port " + port.port() + ".";
    }

    private static End portOf(TreeProtocol.Countdown countdown) {
        return Objects.requireNonNull(countdown.port());
    }
}
