package loopfree.tree;

import java.io.Serializable;
import loopfree.engine.PortId;

/** A way to the root: the offer that a port has heard, with the cost of that port, which the receiver adds. */
public record RootPath(PortId port, int portCost, Offer heard) implements Comparable<RootPath>, Serializable {
    public long cost() {
        return heard.cost() + portCost;
    }

    public Offer.Field firstDifference(RootPath other) {
        return withPortCost().firstDifference(other.withPortCost());
    }

    @Override
    public int compareTo(RootPath other) {
        int byOffer = withPortCost().compareTo(other.withPortCost());
        return byOffer != 0 ? byOffer : port.compareTo(other.port);
    }

    private Offer withPortCost() {
        return new Offer(heard.root(), cost(), heard.sender(), heard.senderPort());
    }
}
