package loopfree.engine;

import java.io.Serializable;

/**
 * A payload on its way out of an end.
 *
 * @param vlan the VLAN that the sender has it in; 0 from a host, and for a BPDU of a tree that all VLANs share
 * @param tag the VLAN number in its 802.1Q tag; 0 if it has none
 */
record Parcel(Payload payload, int vlan, int tag) implements Serializable {
    static final int UNTAGGED = 0;
}
