package loopfree.explain;

import static loopfree.explain.Moment.ifAny;

import java.util.List;
import java.util.Optional;
import loopfree.engine.Bpdu;
import loopfree.engine.Note;
import loopfree.engine.Reason;
import loopfree.engine.TreeProtocol;
import loopfree.explain.Headers.Header;
import loopfree.scenario.End;
import loopfree.tree.Offer;
import loopfree.tree.Verdict;
import loopfree.tree.cycles.Cycle;
import loopfree.tree.cycles.CyclesMessage;
import loopfree.tree.cycles.CyclesNote;
import loopfree.tree.cycles.Rule;

/** The terms of the cycle rule: even and odd cycles, and timeouts. */
final class CyclesDialect extends LectureDialect {
    @Override
    public boolean speaks(Bpdu bpdu) {
        return bpdu instanceof CyclesMessage;
    }

    @Override
    public String label(Bpdu bpdu) {
        return Messages.of(((CyclesMessage) bpdu).offer());
    }

    @Override
    public List<Header> fields(Bpdu bpdu) {
        Offer offer = ((CyclesMessage) bpdu).offer();
        String port = Integer.toString(offer.senderPort().number());
        return List.of(
                Messages.header(offer), new Header("Sender's port", port, "for a bridge that hears its own message"));
    }

    @Override
    public Explanation explain(int port, Reason reason) {
        String sentence = sentence(reason);
        if (reason instanceof Verdict.RootPort root) {
            String text = sentence + " Of equal ways, the first to arrive wins.";
            return Messages.table(port, reason, text, root.paths().get(0).heard());
        } else if (reason instanceof Cycle cycle) {
            Offer.Field field = cycle.rule() == Rule.OWN_LOOP
                    ? Offer.Field.SENDER_PORT
                    : cycle.own().firstDifference(cycle.heard());
            String text = "It found " + name(cycle.rule()) + ". " + sentence
                    + " The block lasts 3 hello times from the last such message.";
            return Messages.table(port, new Verdict.Blocked(cycle.own(), cycle.heard(), field), text, cycle.heard());
        }
        return Messages.table(port, reason, sentence + " So it forwards.", null);
    }

    @Override
    String sentence(Reason reason) {
        if (reason instanceof Verdict.RootPort root) {
            return "It heard " + Messages.of(root.paths().get(0).heard()) + ", better news than any before.";
        } else if (reason instanceof Cycle cycle) {
            Offer heard = cycle.heard();
            String root = heard.root().name();
            return switch (cycle.rule()) {
                case EVEN_CYCLE ->
                    Messages.of(heard) + " offers a second way to " + root + " at distance "
                            + cycle.own().cost()
                            + ". Two equal ways make an even cycle.";
                case ODD_CYCLE ->
                    Messages.of(heard) + " is from a neighbour just as far from " + root
                            + ". The link between them makes the cycle odd. The higher ID blocks.";
                default ->
                    "It heard its own message from port " + heard.senderPort().number() + ". The higher port blocks.";
            };
        }
        return "It knows of no cycle there.";
    }

    @Override
    String blocks(Note.RoleChanged change) {
        End port = change.port();
        return port.node() + " finds " + name(((Cycle) change.reason()).rule()) + ", and blocks port " + port.port()
                + ".";
    }

    private static String name(Rule rule) {
        return (rule == Rule.OWN_LOOP ? "a " : "an ") + FoundCycle.name(rule);
    }

    @Override
    Optional<Caption> timeouts(Moment moment) {
        return ifAny(moment.all(CyclesNote.RootTimedOut.class), notes -> {
                    List<String> bridges =
                            Words.each(notes, note -> note.rootPort().node());
                    return Caption.of(
                                    "root timeout",
                                    "Timeout: "
                                            + Words.say(bridges, "starts afresh as its", "each start afresh as their")
                                            + " own root.",
                                    "No word of " + notes.get(0).root().name() + " has come by the root port for "
                                            + lifetime(moment) + ", so the root timer has run out.")
                            .aboutAll(bridges);
                })
                .or(() -> ifAny(moment.all(CyclesNote.BlockTimedOut.class), notes -> {
                    List<End> ports = Words.each(notes, CyclesNote.BlockTimedOut::port);
                    return Caption.of(
                                    "block timeout",
                                    "Timeout: the block on " + Words.ports(ports) + " ends.",
                                    "No message has confirmed the cycle for " + lifetime(moment)
                                            + ", so it is taken to be gone.")
                            .aboutAll(ports);
                }));
    }

    @Override
    String waiting(TreeProtocol.Countdown countdown) {
        return "It changes nothing until its " + countdown.name() + " runs out, at "
                + Words.seconds(countdown.deadline()) + ".";
    }

    @Override
    Optional<Caption> readings(Moment moment) {
        return moment.first(CyclesNote.Read.class, read -> read.rule() == Rule.BETTER)
                .or(() -> moment.first(CyclesNote.Read.class))
                .map(read -> Caption.of(read.rule().name(), "Port " + hears(read), meaning(read.rule()))
                        .about(read.port()));
    }

    @Override
    Optional<Line> ownLine(Note note) {
        if (note instanceof CyclesNote.Read read) {
            return Optional.of(Line.of(Line.Kind.BPDU, hears(read) + " " + meaning(read.rule()))
                    .at(read.port()));
        } else if (note instanceof CyclesNote.RootTimedOut timeout) {
            End port = timeout.rootPort();
            return treeLine(
                    port,
                    "Timeout: " + port.node() + "'s root timer runs out, with no word of "
                            + timeout.root().name() + ".");
        } else if (note instanceof CyclesNote.BlockTimedOut timeout) {
            return treeLine(timeout.port(), "Timeout: the block on " + timeout.port() + " ends, unconfirmed.");
        }
        return Optional.empty();
    }

    private static String hears(CyclesNote.Read read) {
        return read.port() + " hears " + Messages.of(read.heard()) + ".";
    }

    private static String meaning(Rule rule) {
        return switch (rule) {
            case OWN_LOOP -> "It is the bridge's own, from a lower port: a loop.";
            case OWN_ECHO -> "It is the bridge's own, and is ignored.";
            case BETTER -> "That is better news, so the bridge adopts it and passes it on.";
            case CONFIRMED ->
                "That confirms the way to the root, so the bridge restarts its root timer and passes it on.";
            case EVEN_CYCLE -> "That is a second way to the root, just as short: an even cycle.";
            case ODD_CYCLE -> "The sender is just as far from the root, and has the lower ID: an odd cycle.";
            case NONE -> "That is worse news, and is ignored.";
        };
    }
}
