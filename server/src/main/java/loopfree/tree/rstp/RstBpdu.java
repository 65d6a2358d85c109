package loopfree.tree.rstp;

import loopfree.engine.Bpdu;
import loopfree.engine.Role;
import loopfree.tree.Offer;

/**
 * An RST BPDU (9.3.3). Its acknowledgment flag is never set, and is left out.
 *
 * @param role that of the sending port; on the wire, alternate and backup share one code
 */
public record RstBpdu(
        Offer offer,
        Role role,
        boolean topologyChange,
        boolean proposal,
        boolean learning,
        boolean forwarding,
        boolean agreement,
        long messageAge,
        long maxAge,
        long helloTime,
        long forwardDelay)
        implements Bpdu {
    /** A flag that falls is no news, since no receiver acts on it. */
    @Override
    public boolean repeats(Bpdu previous) {
        return previous instanceof RstBpdu last
                && offer.equals(last.offer)
                && role == last.role
                && (last.topologyChange || !topologyChange)
                && (last.proposal || !proposal)
                && (last.agreement || !agreement)
                && (last.learning || !learning || forwarding);
    }
}
