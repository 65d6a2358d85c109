package loopfree.explain;

import static loopfree.explain.Moment.ifAny;

import java.util.List;
import java.util.Optional;
import loopfree.engine.Note;
import loopfree.engine.PortState;
import loopfree.engine.Role;
import loopfree.scenario.End;
import loopfree.tree.TreeNote;
import loopfree.tree.Verdict;
import loopfree.tree.rstp.RstpNote;
import loopfree.tree.rstp.RstpNote.Hazard;
import loopfree.tree.rstp.RstpNote.Outcome;

/** Captions for RSTP's changes of root, role and state, the most telling first. */
final class RstpCaptions {
    private RstpCaptions() {}

    static Optional<Caption> ofChanges(Moment moment) {
        if (moment.network().isStorm()
                && moment.first(TreeNote.RootChanged.class).isPresent()) {
            // The bridges have just restarted, and the dying storm is still the story.
            return Optional.empty();
        }
        List<Note.RoleChanged> roles = moment.latest(Note.RoleChanged.class, Note.RoleChanged::port);
        return ifAny(moment.all(TreeNote.Started.class), RstpCaptions::started)
                .or(() -> moment.first(TreeNote.Expired.class).map(expired -> expired(expired, moment)))
                .or(() -> CountToInfinity.caption(moment))
                .or(() -> moment.first(RstpNote.Stopped.class, stopped -> stopped.hazard() == Hazard.DISPUTE)
                        .map(stopped -> dispute(stopped.port())))
                .or(() -> moment.first(Note.RoleChanged.class, change -> change.reason() instanceof Verdict.Guarded)
                        .map(RstpCaptions::role))
                .or(() -> takeover(moment))
                .or(() -> claimsAgain(moment))
                .or(() -> worseNews(roles, moment))
                .or(() -> spare(roles))
                .or(() -> HandshakeCaptions.of(moment))
                .or(() -> roles.stream().findFirst().map(RstpCaptions::role))
                .or(() -> ifAny(learners(moment), ports -> learning(ports, moment)));
    }

    private static Caption started(List<TreeNote.Started> started) {
        return TreeCaptions.claims(
                started,
                "A designated port starts out discarding, and sends a proposal: “may I forward?” The lowest bridge ID will win.");
    }

    private static Caption expired(TreeNote.Expired expired, Moment moment) {
        String next = takeover(moment)
                .or(() -> claimsAgain(moment))
                .map(Caption::lead)
                .orElse("The port becomes designated.");
        return Caption.of(
                        "expired",
                        "Port " + expired.port() + " has missed three hellos.",
                        "After " + Words.seconds(expired.maxAge())
                                + " of silence it drops what it had heard, with no wait for max age. " + next)
                .about(expired.port());
    }

    private static Caption dispute(End port) {
        return Caption.of(
                        "dispute",
                        "Port " + port + " is disputed, and discards.",
                        "Its neighbour makes a worse offer, yet is opening its own port, so it has not heard this one. If both forwarded, there could be a loop.")
                .about(port);
    }

    private static Optional<Caption> takeover(Moment moment) {
        return moment.first(
                        Note.RoleChanged.class,
                        change -> change.from() == Role.ALTERNATE
                                && change.to() == Role.ROOT
                                && moment.portsThatAre(PortState.FORWARDING).contains(change.port()))
                .map(change -> Caption.of(
                                "takeover",
                                "Alternate port " + change.port() + " takes over as root port, and forwards at once.",
                                "It already held an offer from another bridge, so there is nothing to wait for.")
                        .about(change.port()));
    }

    private static Optional<Caption> claimsAgain(Moment moment) {
        return moment.latest(TreeNote.RootChanged.class, TreeNote.RootChanged::bridge).stream()
                .filter(change -> change.to().equals(change.bridge()))
                .map(change -> change.bridge().name())
                .findFirst()
                .map(bridge -> Caption.of(
                                "claims again",
                                bridge + " claims to be the root.",
                                "None of its ports holds word of a lower bridge ID than its own.")
                        .about(bridge));
    }

    private static Optional<Caption> worseNews(List<Note.RoleChanged> roles, Moment moment) {
        return moment.all(RstpNote.Received.class, received -> received.outcome() == Outcome.WORSE_NEWS).stream()
                .flatMap(received -> roles.stream()
                        .filter(change -> change.port().equals(received.port()) && change.to() == Role.DESIGNATED)
                        .map(change -> Caption.of(
                                        "worse news",
                                        "Port " + change.port() + " hears worse news from "
                                                + received.bpdu()
                                                        .offer()
                                                        .sender()
                                                        .name() + ", and believes it at once.",
                                        "STP would wait for max age. "
                                                + change.port().node()
                                                + "'s own offer is now better, so the port proposes.")
                                .about(change.port())))
                .findFirst();
    }

    private static Optional<Caption> spare(List<Note.RoleChanged> roles) {
        return roles.stream()
                .filter(change -> change.to() == Role.ALTERNATE || change.to() == Role.BACKUP)
                .findFirst()
                .map(change -> role(change)
                        .followedBy(
                                change.to() == Role.BACKUP
                                        ? "It discards, as a spare for that port."
                                        : "It discards, as a spare way to the root."));
    }

    private static Caption role(Note.RoleChanged change) {
        return Caption.of(change.to().name(), TreeLines.role(change), Verdicts.sentence(change.reason()))
                .about(change.port());
    }

    private static List<End> learners(Moment moment) {
        return moment.latest(Note.StateChanged.class, Note.StateChanged::port).stream()
                .filter(change -> change.to() == PortState.LEARNING)
                .map(Note.StateChanged::port)
                .toList();
    }

    private static Caption learning(List<End> ports, Moment moment) {
        return Caption.of(
                        "learning",
                        TreeCaptions.some(ports) + Words.agree(ports, " goes", " go") + " from discarding to learning.",
                        "Without an agreement, which counts only on a cable, a port falls back on timers. It learns for one hello, "
                                + Words.seconds(moment.network().timers().hello()) + ".")
                .aboutAll(ports);
    }
}
