package loopfree.explain;

import static loopfree.explain.Moment.ifAny;

import java.util.List;
import java.util.Optional;
import loopfree.engine.Frame;
import loopfree.engine.Host;
import loopfree.engine.Note;
import loopfree.engine.Probes;
import loopfree.scenario.End;
import loopfree.scenario.Event;

/** Captions for data frames and tables, the most telling first. */
final class FrameCaptions {
    private FrameCaptions() {}

    static Optional<Caption> of(Moment moment) {
        return moment.first(Note.Dropped.class, dropped -> dropped.end().isHost())
                .map(FrameCaptions::lost)
                .or(() -> moment.first(Note.Sent.class).map(sent -> sent(sent.frame(), moment)))
                .or(() -> moment.first(Note.Learned.class, learned -> learned.movedFrom() != null)
                        .map(FrameCaptions::moved))
                .or(() -> ifAny(
                        moment.all(Note.Heard.class, heard -> heard.accepted() && heard.duplicate()),
                        FrameCaptions::duplicates))
                .or(() -> moment.first(Note.Gone.class, gone -> gone.frame().isBroadcast())
                        .map(gone -> broadcastDone(gone.frame(), moment)))
                .or(() -> ifAny(
                        moment.all(Note.Flooded.class, flooded -> !flooded.out().isEmpty()),
                        floods -> flooded(floods, moment)))
                .or(() -> moment.first(Note.Forwarded.class).map(forwarded -> forwarded(forwarded, moment)))
                .or(() -> moment.first(Note.Heard.class, Note.Heard::accepted).map(heard -> accepted(heard, moment)))
                .or(() -> moment.first(Note.Filtered.class).map(FrameCaptions::filtered))
                .or(() -> moment.first(Note.Discarded.class).map(FrameCaptions::discarded))
                .or(() -> moment.first(Note.Dropped.class).map(FrameCaptions::lost))
                .or(() -> moment.first(Note.Refused.class).map(FrameCaptions::lost))
                .or(() -> ifAny(moment.all(Note.Heard.class), FrameCaptions::ignored))
                .or(() -> ifAny(moment.all(Note.AgedOut.class), aged -> agedOut(aged, moment)));
    }

    private static Caption sent(Frame frame, Moment moment) {
        Optional<Long> every = moment.first(
                        Note.Happened.class,
                        happened -> happened.event() instanceof Event.Send send
                                && send.from().equals(frame.from()))
                .map(happened -> ((Event.Send) happened.event()).every());
        Caption caption;
        if (frame.isReply()) {
            caption = Caption.of(
                    "reply",
                    frame.from() + " accepts the frame, and replies to " + frame.to() + ".",
                    bystanders(moment) + "The bridges on its way have learned where " + frame.to() + " is.");
        } else if (every.isPresent()) {
            caption = Caption.of(
                    "probes",
                    frame.from() + " starts sending a probe, " + Labels.of(frame) + ", every "
                            + Words.seconds(every.get()) + ".",
                    "A gap in their arrival will measure any outage. Repeats show as faint dots.");
        } else if (frame.isBroadcast()) {
            caption = Caption.of(
                    "broadcast",
                    FrameLines.sent(frame),
                    "It is addressed to everyone, and each host should get it once.");
        } else {
            caption = Caption.of(
                    "send", FrameLines.sent(frame), "The frame names its source and its destination, but no route.");
        }
        return caption.about(frame.from());
    }

    private static String bystanders(Moment moment) {
        List<String> hosts = Words.each(moment.all(Note.Heard.class, heard -> !heard.accepted()), Note.Heard::host);
        return hosts.isEmpty() ? "" : Words.say(hosts, "ignores its copy. ", "ignore their copies. ");
    }

    private static Caption moved(Note.Learned learned) {
        String host = learned.frame().from();
        Caption caption = learned.flap()
                ? Caption.of(
                                "flap",
                                FrameLines.learned(learned),
                                host
                                        + " has not moved: a copy came round a loop, and a bridge believes the latest frame.")
                        .bad()
                : Caption.of(
                        "moved",
                        FrameLines.learned(learned),
                        "A frame from " + host + " came in there, and a bridge believes the latest frame.");
        return caption.about(learned.port().node());
    }

    private static List<String> hearers(Frame frame, List<Note.Heard> heard) {
        return heard.stream()
                .filter(one -> one.frame().equals(frame))
                .map(Note.Heard::host)
                .toList();
    }

    private static Caption duplicates(List<Note.Heard> heard) {
        Frame frame = heard.get(0).frame();
        List<String> hosts = hearers(frame, heard);
        return Caption.of(
                        "duplicate",
                        Words.say(hosts, "gets a duplicate of ", "get duplicates of ") + Labels.of(frame) + ".",
                        "It was sent once, but a loop gives it more than one way to arrive.")
                .bad()
                .aboutAll(hosts);
    }

    private static Caption broadcastDone(Frame frame, Moment moment) {
        List<String> reached = List.copyOf(frame.heard().keySet());
        List<String> missed = moment.network().hosts().stream()
                .map(Host::name)
                .filter(host -> !host.equals(frame.from()) && !reached.contains(host))
                .toList();
        if (frame.heard().values().stream().anyMatch(copies -> copies > 1) || reached.contains(frame.from())) {
            return Caption.of(
                    "broadcast gone",
                    "The last copy of " + Labels.of(frame) + " is gone.",
                    "Some hosts got it more than once.");
        } else if (!missed.isEmpty() && moment.network().vlans().size() > 1) {
            return Caption.of(
                            "broadcast kept",
                            "The broadcast has reached " + (reached.isEmpty() ? "no host" : Words.list(reached))
                                    + ", and not " + Words.list(missed) + ".",
                            "A flood stays in its own VLAN, on the ports that forward there.")
                    .aboutAll(reached);
        } else if (!missed.isEmpty()) {
            return Caption.of(
                            "broadcast missed",
                            "The broadcast never reached " + Words.list(missed) + ".",
                            "No path of working links and forwarding ports led there from " + frame.from() + ".")
                    .bad()
                    .aboutAll(missed);
        }
        return Caption.of(
                        "broadcast done",
                        "The broadcast has reached every other host exactly once.",
                        "It found one path to each and no loop, so no copy is left.")
                .good()
                .aboutAll(reached);
    }

    private static Caption flooded(List<Note.Flooded> floods, Moment moment) {
        Frame frame = floods.get(0).frame();
        List<String> bridges = floods.stream()
                .filter(flood -> flood.frame().equals(frame))
                .map(flood -> flood.in().node())
                .toList();
        String cause = frame.isBroadcast()
                ? "It is a broadcast"
                : frame.to() + " is not in " + Words.agree(bridges, "its table", "their tables");
        return Caption.of(
                        "flood",
                        Words.say(bridges, "floods ", "flood ") + Labels.of(frame) + ".",
                        cause + ", so a copy leaves by every other forwarding port." + learning(frame, moment))
                .aboutAll(bridges);
    }

    private static Caption forwarded(Note.Forwarded forwarded, Moment moment) {
        Frame frame = forwarded.frame();
        String bridge = forwarded.in().node();
        return Caption.of(
                        "forward",
                        bridge + " forwards " + Labels.of(frame) + " on port " + forwarded.out() + " alone.",
                        "Its table says that " + frame.to() + " is that way." + learning(frame, moment))
                .about(bridge);
    }

    private static String learning(Frame frame, Moment moment) {
        List<End> ports = Words.each(
                moment.all(Note.Learned.class, learned -> learned.frame().equals(frame)), Note.Learned::port);
        if (ports.isEmpty()) {
            return "";
        } else if (ports.size() == 1) {
            return " From the source address, " + ports.get(0).node() + " learns that " + frame.from() + " is on port "
                    + ports.get(0).port() + ".";
        }
        return " " + Words.list(Words.each(ports, End::node)) + " learn which port leads to " + frame.from() + ".";
    }

    private static Caption accepted(Note.Heard heard, Moment moment) {
        Frame frame = heard.frame();
        if (frame.isBroadcast()) {
            List<String> hosts = hearers(frame, moment.all(Note.Heard.class));
            return Caption.of(
                            "accept",
                            Words.say(hosts, "accepts", "accept") + " the broadcast.",
                            "It is addressed to everyone.")
                    .aboutAll(hosts);
        }
        Optional<Probes> probes = moment.network().probes().stream()
                .filter(stream -> stream.sent() == 1
                        && stream.delivered() == 1
                        && stream.event().from().equals(frame.isReply() ? frame.to() : frame.from()))
                .findFirst();
        if (probes.isPresent()) {
            return Caption.of(
                            "probes pass",
                            "The probes get through.",
                            "Another leaves " + probes.get().event().from() + " every "
                                    + Words.seconds(probes.get().every()) + ", and shows as a faint dot.")
                    .good();
        }
        List<String> others = frame.heard().keySet().stream()
                .filter(host -> !host.equals(heard.host()))
                .toList();
        String why = others.isEmpty()
                ? "No other host has heard it."
                : Words.list(others) + " heard it too, and ignored it.";
        if (moment.network().framesInFlight() == 0
                && !moment.network().bridges().isEmpty()) {
            why += " From now on each table row ages, unless its host speaks again.";
        }
        return Caption.of("accept", heard.host() + " accepts " + Labels.of(frame) + ".", why)
                .good()
                .about(heard.host());
    }

    private static Caption ignored(List<Note.Heard> heard) {
        Frame frame = heard.get(0).frame();
        List<String> hosts = hearers(frame, heard);
        return Caption.of(
                        "ignore",
                        Words.say(hosts, "ignores ", "ignore ") + Labels.of(frame) + ".",
                        "A host hears every frame on its link, but accepts only its own and broadcasts.")
                .aboutAll(hosts);
    }

    private static Caption filtered(Note.Filtered filtered) {
        Frame frame = filtered.frame();
        return Caption.of(
                        "filter",
                        filtered.in().node() + " filters " + Labels.of(frame) + ".",
                        "Its table has " + frame.to() + " on port "
                                + filtered.in().port() + ", where the frame came in, so it sends no copy.")
                .about(filtered.in());
    }

    private static Caption discarded(Note.Discarded discarded) {
        return Caption.of(
                        "discard",
                        Labels.of(discarded.frame()) + " dies at port " + discarded.port() + ".",
                        "That port is " + Words.name(discarded.state()) + ", and only a forwarding port passes data.")
                .about(discarded.port());
    }

    private static Caption lost(Note dropped) {
        return Caption.of("lost", FrameLines.of(dropped).orElseThrow().text(), "Ethernet does not tell the sender.")
                .bad();
    }

    private static Caption agedOut(List<Note.AgedOut> aged, Moment moment) {
        Note.AgedOut first = aged.get(0);
        List<String> bridges = aged.stream()
                .filter(one -> one.host().equals(first.host()))
                .map(one -> one.port().node())
                .toList();
        String limit = first.ageing() < moment.network().timers().ageing()
                ? "the limit during a topology change"
                : "the ageing time";
        return Caption.of(
                        "ageing",
                        Words.say(bridges, "forgets ", "forget ") + first.host() + ".",
                        "No frame from " + first.host() + " has come for " + Words.seconds(first.ageing()) + ", "
                                + limit + ". The next frame to it will be flooded.")
                .aboutAll(bridges);
    }
}
