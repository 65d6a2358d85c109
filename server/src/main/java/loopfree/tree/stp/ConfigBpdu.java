package loopfree.tree.stp;

import loopfree.engine.Bpdu;
import loopfree.tree.Offer;

/** A configuration BPDU (8.5.1). The three timer values are the root's. */
public record ConfigBpdu(
        Offer offer,
        long messageAge,
        long maxAge,
        long helloTime,
        long forwardDelay,
        boolean topologyChange,
        boolean acknowledgment)
        implements Bpdu {
    @Override
    public boolean repeats(Bpdu previous) {
        return previous instanceof ConfigBpdu last
                && offer.equals(last.offer)
                && topologyChange == last.topologyChange
                && !acknowledgment;
    }
}
