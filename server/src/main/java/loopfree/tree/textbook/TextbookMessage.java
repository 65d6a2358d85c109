package loopfree.tree.textbook;

import loopfree.engine.Bpdu;
import loopfree.tree.Offer;

/**
 * (root, distance, sender), and the sender's port to break ties.
 *
 * @param rootSentAt when the root sent the message that this one passes on
 */
public record TextbookMessage(Offer offer, long rootSentAt) implements Bpdu {
    @Override
    public boolean repeats(Bpdu previous) {
        return previous instanceof TextbookMessage last && offer.equals(last.offer);
    }
}
