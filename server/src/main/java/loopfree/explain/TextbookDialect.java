package loopfree.explain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import loopfree.engine.Bpdu;
import loopfree.engine.Note;
import loopfree.engine.Reason;
import loopfree.engine.Role;
import loopfree.engine.TreeProtocol;
import loopfree.explain.Headers.Header;
import loopfree.scenario.End;
import loopfree.tree.Offer;
import loopfree.tree.RootPath;
import loopfree.tree.TreeNote;
import loopfree.tree.TreeNote.Outcome;
import loopfree.tree.Verdict;
import loopfree.tree.textbook.TextbookMessage;

/** The terms of the lecture's election: better news and worse news. */
final class TextbookDialect extends LectureDialect {
    @Override
    public boolean speaks(Bpdu bpdu) {
        return bpdu instanceof TextbookMessage;
    }

    @Override
    public String label(Bpdu bpdu) {
        return Messages.of(((TextbookMessage) bpdu).offer());
    }

    @Override
    public List<Header> fields(Bpdu bpdu) {
        TextbookMessage message = (TextbookMessage) bpdu;
        return List.of(
                Messages.header(message.offer()),
                new Header("Sender's port", Labels.of(message.offer().senderPort()), "it only breaks ties"),
                new Header("Root sent it at", Words.seconds(message.rootSentAt()), "it expires 3 hello times later"));
    }

    @Override
    public Explanation explain(int port, Reason reason) {
        String sentence = sentence(reason);
        if (reason instanceof Verdict.RootPort root) {
            return Messages.table(
                    port,
                    reason,
                    sentence + " Each hop adds 1.",
                    root.paths().get(0).heard());
        } else if (reason instanceof Verdict.Blocked lost) {
            String text = sentence + " Nor is port " + port + " the best way to the root. It still hears messages.";
            return Messages.table(port, reason, text, lost.rival());
        }
        return Messages.table(port, reason, sentence + " So it serves the link.", null);
    }

    @Override
    String sentence(Reason reason) {
        if (reason instanceof Verdict.RootPort root) {
            RootPath best = root.paths().get(0);
            String heard = "It heard " + Messages.of(best.heard());
            if (root.decidedBy() == null) {
                return heard + ", the only way to " + best.heard().root().name() + " that the bridge knows.";
            }
            RootPath second = root.paths().get(1);
            return heard + ", against " + Messages.of(second.heard()) + " on port "
                    + second.port().number() + ": " + decider(best.heard(), root.decidedBy()) + ".";
        } else if (reason instanceof Verdict.Designated won) {
            return "Its own " + Messages.of(won.own()) + " beats the " + Messages.of(won.rival()) + " that it heard: "
                    + decider(won.own(), won.decidedBy()) + ".";
        } else if (reason instanceof Verdict.Blocked lost) {
            return "It heard " + Messages.of(lost.rival()) + " there, which beats its own " + Messages.of(lost.own())
                    + ": " + decider(lost.rival(), lost.decidedBy()) + ".";
        }
        return "It keeps no better message than its own.";
    }

    private static String decider(Offer winner, Offer.Field field) {
        return switch (field) {
            case ROOT -> winner.root().name() + " is the lower root";
            case COST -> "the root is the same, and the distance is shorter";
            case SENDER -> "root and distance tie, and " + winner.sender().name() + " is the lower sender";
            case SENDER_PORT -> "all three tie, and " + Messages.senderPort(winner) + " is the sender's lower port";
            case OWN_PORT -> "it is the very same message, so the lower of its own ports wins";
        };
    }

    @Override
    String blocks(Note.RoleChanged change) {
        return TreeLines.role(change);
    }

    @Override
    Optional<Caption> timeouts(Moment moment) {
        return Moment.ifAny(moment.all(TreeNote.Expired.class), expired -> {
            List<End> ports = Words.each(expired, TreeNote.Expired::port);
            String next = moment.first(TreeNote.RootChanged.class)
                    .map(LectureDialect::belief)
                    .or(() -> moment.first(Note.RoleChanged.class, change -> change.to() == Role.ROOT)
                            .or(() -> moment.first(Note.RoleChanged.class))
                            .map(TreeLines::role))
                    .orElse("");
            return Caption.of(
                            "expired",
                            "What " + Words.ports(ports) + " kept has expired.",
                            "The root sent it " + lifetime(moment) + " ago, and nothing has renewed it.")
                    .followedBy(next)
                    .aboutAll(ports);
        });
    }

    @Override
    String waiting(TreeProtocol.Countdown countdown) {
        return "It keeps the last message that it heard there, until that expires at "
                + Words.seconds(countdown.deadline()) + ".";
    }

    @Override
    Optional<Caption> readings(Moment moment) {
        return Stream.of(
                        Outcome.WORSE_NEWS_IGNORED,
                        Outcome.RECORDED,
                        Outcome.ANSWERED,
                        Outcome.TOO_OLD,
                        Outcome.IGNORED,
                        Outcome.REFRESHED)
                .flatMap(outcome -> moment.first(TreeNote.Received.class, read -> read.outcome() == outcome).stream())
                .findFirst()
                .map(read -> Caption.of(read.outcome().name(), "Port " + hears(read), outcome(read.outcome()))
                        .about(read.port()));
    }

    @Override
    Optional<Line> ownLine(Note note) {
        if (note instanceof TreeNote.Received read) {
            return Optional.of(Line.of(Line.Kind.BPDU, hears(read) + " " + outcome(read.outcome()))
                    .at(read.port()));
        } else if (note instanceof TreeNote.Expired expired) {
            return treeLine(expired.port(), Messages.of(expired.offer()) + " expires on " + expired.port() + ".");
        }
        return Optional.empty();
    }

    private static String hears(TreeNote.Received read) {
        String news = switch (read.outcome()) {
            case RECORDED -> "better news";
            case REFRESHED -> "the same news";
            case TOO_OLD -> "stale news";
            default -> "worse news";
        };
        return read.port() + " hears " + news + ": " + Labels.of(read.bpdu()) + ".";
    }

    private static String outcome(Outcome outcome) {
        return switch (outcome) {
            case RECORDED -> "It is the best on that link so far, so the port keeps it.";
            case REFRESHED -> "The port keeps it, and nothing changes.";
            case ANSWERED -> "A designated port answers that with its own message.";
            case WORSE_NEWS_IGNORED -> "The port keeps that sender's earlier, better message until it expires.";
            case TOO_OLD -> TreeLines.outcome(outcome);
            default -> "The port keeps a better message, and ignores it.";
        };
    }
}
