package loopfree.tree.cycles;

import loopfree.engine.Reason;
import loopfree.tree.Offer;

/** Why a port blocks: the message that gave a cycle away. The bridge does not know which links make it up. */
public record Cycle(Rule rule, Offer own, Offer heard) implements Reason {}
