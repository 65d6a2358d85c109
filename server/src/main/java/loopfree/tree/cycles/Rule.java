package loopfree.tree.cycles;

import loopfree.tree.Lecture;
import loopfree.tree.Offer;

/** What a message means to the port that hears it. The first that fits applies. */
public enum Rule {
    /** The bridge's own, from a lower port: block. */
    OWN_LOOP,
    /** Any other of the bridge's own: ignore. */
    OWN_ECHO,
    /** A better root, or a shorter way to the same one: adopt it. */
    BETTER,
    /** The root port hears that its way is still there. */
    CONFIRMED,
    /** A second way to the root, as short as the first: block. */
    EVEN_CYCLE,
    /** A neighbour as far from the root as this bridge, and with a lower ID: block. */
    ODD_CYCLE,
    /** None fits: ignore. */
    NONE;

    /** The rule for a message, where {@code own} is what the bridge would say on that port. */
    static Rule of(Offer heard, Offer own, boolean onRootPort) {
        if (heard.sender().mac().equals(own.sender().mac())) {
            return !onRootPort && heard.senderPort().number() < own.senderPort().number() ? OWN_LOOP : OWN_ECHO;
        }
        int byRoot = heard.root().compareTo(own.root());
        long distance = heard.cost() + Lecture.HOP;
        if (byRoot != 0) {
            return byRoot < 0 ? BETTER : NONE;
        } else if (distance < own.cost()) {
            return BETTER;
        } else if (distance == own.cost()) {
            return onRootPort ? CONFIRMED : EVEN_CYCLE;
        }
        return !onRootPort && heard.cost() == own.cost() && heard.sender().compareTo(own.sender()) < 0
                ? ODD_CYCLE
                : NONE;
    }
}
