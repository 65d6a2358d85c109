package loopfree.explain;

import java.util.List;
import java.util.Optional;
import loopfree.engine.Note;
import loopfree.scenario.Event;
import loopfree.scenario.Protocol;

/** What a scenario's events mean. */
final class EventWords {
    private EventWords() {}

    /** An event's mark on the timeline, its sentence, and what follows from it. */
    private record Telling(String mark, String sentence, String why, List<?> focus) {}

    static Optional<Line> line(Note note) {
        // A frame that is sent has a line of its own.
        if (note instanceof Note.Happened happened && !(happened.event() instanceof Event.Send)) {
            return Optional.of(Line.of(Line.Kind.EVENT, tell(happened.event()).sentence()));
        }
        return Optional.empty();
    }

    static String mark(Event event) {
        return tell(event).mark();
    }

    static Optional<Caption> caption(Moment moment) {
        return moment.first(Note.Happened.class, happened -> !(happened.event() instanceof Event.Send))
                .map(happened -> caption(happened.event(), moment));
    }

    private static Caption caption(Event event, Moment moment) {
        Telling telling = tell(event);
        Caption caption =
                Caption.of(telling.mark(), telling.sentence(), telling.why()).aboutAll(telling.focus());
        if (event instanceof Event.SetProtocol change) {
            boolean endsStorm =
                    change.value() != Protocol.NONE && moment.network().isStorm();
            return endsStorm
                    ? Caption.of(
                            "storm stopped",
                            telling.sentence(),
                            "The storm dies at once: no port between bridges forwards yet, so each copy is dropped at the next bridge.")
                    : caption;
        }
        boolean fault = event instanceof Event.Cut
                || event instanceof Event.Silence
                || event instanceof Event.Unplug
                || event instanceof Event.Off;
        Caption toned = fault ? caption.bad() : caption;
        return TreeCaptions.ofChanges(moment)
                .map(effect -> toned.followedBy(effect.lead()))
                .orElse(toned);
    }

    private static Telling tell(Event event) {
        if (event instanceof Event.Send send) {
            String to = send.to().equals(Event.Send.BROADCAST) ? "all" : send.to();
            return new Telling(send.from() + "→" + to, "", "", List.of());
        } else if (event instanceof Event.Cut cut) {
            return new Telling(
                    cut.link() + " cut",
                    "Link " + cut.link() + " is cut.",
                    "Its ends lose their signal, so they know at once.",
                    List.of());
        } else if (event instanceof Event.Silence silence) {
            return new Telling(
                    silence.link() + " goes silent",
                    "Link " + silence.link() + " goes silent.",
                    "It loses every frame, but its ends still have a signal, so no bridge notices.",
                    List.of());
        } else if (event instanceof Event.Restore restore) {
            return new Telling(
                    restore.link() + " restored",
                    "Link " + restore.link() + " is restored.",
                    "It can carry frames again.",
                    List.of());
        } else if (event instanceof Event.Unplug unplug) {
            return new Telling(
                    unplug.port() + " unplugged",
                    unplug.port() + " is unplugged.",
                    "The far end of a cable notices at once; the others on a shared link do not.",
                    List.of(unplug.port()));
        } else if (event instanceof Event.Plug plug) {
            return new Telling(
                    plug.port() + " plugged in",
                    plug.port() + " is plugged in.",
                    "It is back on its link.",
                    List.of(plug.port()));
        } else if (event instanceof Event.Off off) {
            return new Telling(
                    off.bridge() + " off",
                    off.bridge() + " is switched off.",
                    "It forgets everything, and its cables go down.",
                    List.of(off.bridge()));
        } else if (event instanceof Event.On on) {
            return new Telling(
                    on.bridge() + " on",
                    on.bridge() + " is switched on.",
                    "It starts with an empty table.",
                    List.of(on.bridge()));
        } else if (event instanceof Event.Move move) {
            return new Telling(
                    move.host() + " moves",
                    move.host() + " moves to " + move.link() + ".",
                    "Nobody tells the bridges. An old entry stays until " + move.host()
                            + " speaks, it ages out or its port goes down.",
                    List.of(move.host()));
        } else if (event instanceof Event.SetPriority priority) {
            return new Telling(
                    priority.bridge() + " priority " + priority.value(),
                    priority.bridge() + "'s priority is now " + priority.value() + ".",
                    "Priority is the first part of a bridge ID, and the lowest ID is root.",
                    List.of(priority.bridge()));
        } else if (event instanceof Event.SetCost cost) {
            return new Telling(
                    cost.port() + " cost " + cost.value(),
                    "Port " + cost.port() + " now costs " + cost.value() + ".",
                    "A bridge adds a port's cost to the offers that it hears there.",
                    List.of(cost.port()));
        }
        return switch (((Event.SetProtocol) event).value()) {
            case NONE ->
                new Telling(
                        "STP off",
                        "The spanning tree is off.",
                        "Every bridge restarts with all its ports forwarding, so nothing breaks a loop.",
                        List.of());
            case STP ->
                new Telling(
                        "STP on",
                        "STP is on, and every bridge restarts.",
                        "Each claims to be the root, and its ports listen before they forward.",
                        List.of());
        };
    }
}
