package loopfree.explain;

import static loopfree.explain.Moment.ifAny;

import java.util.List;
import java.util.Optional;
import loopfree.engine.Note;
import loopfree.engine.PortState;
import loopfree.engine.Role;
import loopfree.scenario.End;
import loopfree.tree.TreeNote;
import loopfree.tree.rstp.RstpNote;
import loopfree.tree.rstp.RstpNote.Warrant;

/** Captions for RSTP's proposal, sync and agreement, and for the other ways in which a port comes to forward. */
final class HandshakeCaptions {
    private HandshakeCaptions() {}

    static Optional<Caption> of(Moment moment) {
        List<End> agreed = opened(Warrant.AGREEMENT, moment);
        return moment.first(RstpNote.Syncing.class)
                .map(sync -> sync(sync.port(), moment))
                .map(caption -> caption.followedBy(agreed.isEmpty() ? otherSyncs(moment) : hasAgreement(agreed)))
                .or(() -> ifAny(agreed, ports -> agreement(ports, moment)))
                .or(() -> ifAny(moment.all(RstpNote.EdgeDetected.class), HandshakeCaptions::edgeDetected))
                .or(() -> ifAny(opened(Warrant.EDGE, moment), HandshakeCaptions::edge))
                .or(() -> ifAny(opened(Warrant.TIMER, moment), ports -> waited(ports, moment)))
                .or(() -> moment.first(TreeNote.RootChanged.class).map(HandshakeCaptions::betterRoot))
                .or(() -> moment.first(Note.RoleChanged.class, change -> change.to() == Role.ROOT)
                        .map(change -> Caption.of("ROOT", TreeLines.role(change), Verdicts.sentence(change.reason()))
                                .about(change.port())))
                .or(() -> ifAny(
                        Words.each(moment.all(RstpNote.Proposing.class), RstpNote::port), HandshakeCaptions::proposal));
    }

    private static Caption proposal(List<End> ports) {
        return Caption.of(
                        "proposal",
                        TreeCaptions.some(ports) + Words.agree(ports, " sends", " send") + " a proposal.",
                        "A designated port discards until the bridge at the other end agrees that it may forward.")
                .aboutAll(ports);
    }

    private static Caption sync(End port, Moment moment) {
        String bridge = port.node();
        List<End> stopped = moment.all(RstpNote.Stopped.class).stream()
                .map(RstpNote::port)
                .filter(other -> other.node().equals(bridge))
                .toList();
        String lead = moment.latest(TreeNote.RootChanged.class, TreeNote.RootChanged::bridge).stream()
                .filter(change -> change.bridge().name().equals(bridge))
                .findFirst()
                .map(change -> bridge + " takes " + change.to().name() + " for the root, syncs, and agrees.")
                .orElse(bridge + " hears a proposal on port " + port.port() + ", syncs, and agrees.");
        if (stopped.isEmpty()) {
            return Caption.of(
                            "in sync",
                            lead,
                            "To sync is to stop each port that could close a loop. Here none has to stop.")
                    .about(port);
        }
        return Caption.of(
                        "sync",
                        lead,
                        "To sync, it stops " + Words.ports(stopped) + ", which could close a loop and now "
                                + Words.agree(stopped, "proposes", "propose") + " in turn.")
                .aboutAll(stopped);
    }

    private static String otherSyncs(Moment moment) {
        List<String> others = moment.all(RstpNote.Syncing.class).stream()
                .map(sync -> sync.port().node())
                .distinct()
                .skip(1)
                .toList();
        return others.isEmpty() ? "" : Words.say(others, "syncs and agrees too.", "sync and agree too.");
    }

    private static Caption betterRoot(TreeNote.RootChanged change) {
        return Caption.of(
                        "gives way",
                        TreeLines.rootChanged(change),
                        change.to().name()
                                + " has the lowest bridge ID that it knows of. It passes the news on at once.")
                .about(change.bridge().name());
    }

    private static String hasAgreement(List<End> ports) {
        return TreeCaptions.some(ports)
                + Words.agree(ports, " gets its agreement, and forwards.", " get their agreements, and forward.");
    }

    private static Caption agreement(List<End> ports, Moment moment) {
        return standing(
                Caption.of("agreement", hasAgreement(ports), "The other end is in sync, so no timer has to run.")
                        .aboutAll(ports),
                moment);
    }

    private static Caption waited(List<End> ports, Moment moment) {
        return standing(
                Caption.of(
                                "waited",
                                TreeCaptions.some(ports) + Words.agree(ports, " starts", " start") + " forwarding.",
                                "With no agreement to go by, the timers had to run out.")
                        .aboutAll(ports),
                moment);
    }

    private static Caption edgeDetected(List<RstpNote.EdgeDetected> notes) {
        List<End> ports = Words.each(notes, RstpNote::port);
        return Caption.of(
                        "edge detected",
                        TreeCaptions.some(ports) + Words.agree(ports, " becomes an edge port.", " become edge ports."),
                        "No BPDU has answered for " + Words.seconds(notes.get(0).silence())
                                + ", so no bridge seems to be there. An edge port forwards until it hears one.")
                .aboutAll(ports);
    }

    private static Caption edge(List<End> ports) {
        return Caption.of(
                        "edge",
                        TreeCaptions.some(ports) + Words.agree(ports, " forwards", " forward") + " at once.",
                        "A port that is set as an edge port needs no agreement, and raises no topology change.")
                .aboutAll(ports);
    }

    /** Says so if no root or designated port is still waiting. */
    private static Caption standing(Caption caption, Moment moment) {
        boolean waiting = moment.trees()
                .flatMap(tree -> tree.ports().stream())
                .anyMatch(port -> (port.role() == Role.ROOT || port.role() == Role.DESIGNATED)
                        && port.state() != PortState.FORWARDING);
        return waiting ? caption : caption.followedBy("No port is waiting now.").good();
    }

    private static List<End> opened(Warrant warrant, Moment moment) {
        List<End> forwarding = moment.portsThatAre(PortState.FORWARDING);
        return moment.all(RstpNote.Opened.class, opened -> opened.warrant() == warrant).stream()
                .map(RstpNote::port)
                .filter(forwarding::contains)
                .toList();
    }
}
