package loopfree.engine;

import java.io.Serializable;
import loopfree.scenario.End;
import org.jspecify.annotations.Nullable;

/**
 * A payload on its way out of an end.
 *
 * @param vlan the VLAN that the sender has it in; 0 from a host, and for a BPDU of a tree that all VLANs share
 * @param tag the VLAN number in its 802.1Q tag; 0 if it has none
 * @param origin the port that made a BPDU which a bridge with its tree off has passed on
 */
record Parcel(Payload payload, int vlan, int tag, @Nullable End origin) implements Serializable {
    static final int UNTAGGED = 0;

    Parcel(Payload payload, int vlan, int tag) {
        this(payload, vlan, tag, null);
    }
}
