package loopfree.tree.textbook;

import java.io.Serializable;
import loopfree.engine.Chassis;
import loopfree.engine.Timer;
import loopfree.engine.TreePort;
import loopfree.tree.Lecture;
import loopfree.tree.Offer;
import loopfree.tree.TreeNote;
import loopfree.tree.TreeNote.Outcome;
import org.jspecify.annotations.Nullable;

/** A port, and the best message that it has heard. */
final class TextbookPort implements Serializable {
    final TreePort port;
    final Timer expiry;
    private final Chassis chassis;

    /** Null on a designated port, where the bridge's own message is the best. */
    @Nullable
    TextbookMessage kept;

    /** The best losing offer heard here. It explains the role, and decides nothing. */
    @Nullable
    Offer rival;

    /** What it did with the messages of this instant, as far as that makes the bridge speak. */
    boolean hasNews;

    boolean owesAnswer;

    TextbookPort(Chassis chassis, TreePort port, Timer.Expiry afterExpiry) {
        this.chassis = chassis;
        this.port = port;
        this.expiry = chassis.timer(() -> {
            expire();
            afterExpiry.run();
        });
    }

    Outcome read(TextbookMessage message, Offer own) {
        Offer offer = message.offer();
        if (expiresAt(message) <= chassis.now()) {
            return Outcome.TOO_OLD;
        } else if (offer.beats(kept == null ? own : kept.offer())) {
            keep(message);
            return Outcome.RECORDED;
        } else if (kept == null) {
            rememberRival(offer);
            owesAnswer = true;
            return Outcome.ANSWERED;
        } else if (offer.equals(kept.offer())) {
            keep(message.rootSentAt() > kept.rootSentAt() ? message : kept);
            return Outcome.REFRESHED;
        }
        return offer.isFromSamePortAs(kept.offer()) ? Outcome.WORSE_NEWS_IGNORED : Outcome.IGNORED;
    }

    /** Drops what it keeps if the bridge's own message has become better. */
    void compareWith(Offer own) {
        if (kept != null && own.beats(kept.offer())) {
            Offer beaten = kept.offer();
            forget();
            rival = beaten;
        }
    }

    void forget() {
        kept = null;
        rival = null;
        expiry.stop();
    }

    private void keep(TextbookMessage message) {
        kept = message;
        rival = null;
        hasNews = true;
        expiry.start(expiresAt(message) - chassis.now());
    }

    private void rememberRival(Offer offer) {
        if (rival == null || offer.beats(rival) || offer.isFromSamePortAs(rival)) {
            rival = offer;
        }
    }

    private long expiresAt(TextbookMessage message) {
        return message.rootSentAt() + Lecture.lifetime(chassis.timers());
    }

    private void expire() {
        if (kept != null) {
            chassis.note(new TreeNote.Expired(
                    port.end(), kept.offer(), expiry.startedAt(), Lecture.lifetime(chassis.timers())));
        }
        forget();
    }
}
