package loopfree.capture;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Optional;
import loopfree.engine.Bpdu;
import loopfree.engine.BridgeId;
import loopfree.scenario.Mac;
import loopfree.scenario.Time;
import loopfree.tree.Offer;
import loopfree.tree.cycles.CyclesMessage;
import loopfree.tree.rstp.RstBpdu;
import loopfree.tree.stp.ConfigBpdu;
import loopfree.tree.stp.TcnBpdu;
import loopfree.tree.textbook.TextbookMessage;

/** The encoding of BPDUs (802.1D-2004, 9.3), and one of our own for the lecture protocols' messages. */
final class BpduBytes {
    static final int TCN_BYTES = 4;
    private static final int CONFIG_BYTES = 35;
    private static final int RST_BYTES = 36;
    private static final int LECTURE_BYTES = 46;
    private static final int VLAN_TLV_BYTES = 6;

    private BpduBytes() {}

    /** Empty for a message that no standard defines. */
    static Optional<byte[]> standard(Bpdu bpdu) {
        if (bpdu instanceof TcnBpdu) {
            return Optional.of(new byte[] {0, 0, 0, (byte) 0x80});
        } else if (bpdu instanceof ConfigBpdu config) {
            ByteBuffer bytes = ByteBuffer.allocate(CONFIG_BYTES);
            putStart(bytes, 0, 0x00);
            bytes.put((byte) (bit(config.topologyChange(), 0) | bit(config.acknowledgment(), 7)));
            put(bytes, config.offer());
            putTimes(bytes, config.messageAge(), config.maxAge(), config.helloTime(), config.forwardDelay());
            return Optional.of(bytes.array());
        } else if (bpdu instanceof RstBpdu rst) {
            ByteBuffer bytes = ByteBuffer.allocate(RST_BYTES);
            putStart(bytes, 2, 0x02);
            bytes.put((byte) flags(rst));
            put(bytes, rst.offer());
            putTimes(bytes, rst.messageAge(), rst.maxAge(), rst.helloTime(), rst.forwardDelay());
            return Optional.of(bytes.array());
        }
        return Optional.empty();
    }

    /** Cisco adds the originating VLAN as a TLV of type 0, where an RST BPDU ends. A TCN is too short to have one. */
    static byte[] withVlan(byte[] bpdu, int vlan) {
        if (bpdu.length == TCN_BYTES) {
            return bpdu;
        }
        return ByteBuffer.allocate(RST_BYTES + VLAN_TLV_BYTES)
                .put(bpdu)
                .position(RST_BYTES)
                .putShort((short) 0)
                .putShort((short) Short.BYTES)
                .putShort((short) vlan)
                .array();
    }

    /** It begins with words that say what it is, and what it is not. */
    static byte[] lecture(Bpdu message) {
        ByteBuffer bytes = ByteBuffer.allocate(LECTURE_BYTES);
        if (message instanceof TextbookMessage textbook) {
            put(bytes.put("NOT-STP textbook".getBytes(US_ASCII)), textbook.offer());
            bytes.putLong(textbook.rootSentAt());
        } else if (message instanceof CyclesMessage cycles) {
            put(bytes.put("NOT-STP cycles  ".getBytes(US_ASCII)), cycles.offer());
        } else {
            throw new IllegalArgumentException("No encoding for " + message);
        }
        return bytes.array();
    }

    private static void putStart(ByteBuffer bytes, int version, int type) {
        bytes.putShort((short) 0).put((byte) version).put((byte) type);
    }

    private static int flags(RstBpdu bpdu) {
        int role = switch (bpdu.role()) {
            case ALTERNATE, BACKUP -> 1;
            case ROOT -> 2;
            case DESIGNATED -> 3;
            default -> 0;
        };
        return bit(bpdu.topologyChange(), 0)
                | bit(bpdu.proposal(), 1)
                | role << 2
                | bit(bpdu.learning(), 4)
                | bit(bpdu.forwarding(), 5)
                | bit(bpdu.agreement(), 6);
    }

    private static int bit(boolean set, int place) {
        return set ? 1 << place : 0;
    }

    private static void put(ByteBuffer bytes, Offer offer) {
        put(bytes, offer.root());
        bytes.putInt((int) Math.min(offer.cost(), 0xffff_ffffL));
        put(bytes, offer.sender());
        bytes.putShort(
                (short) (offer.senderPort().priority() << 8 | offer.senderPort().number()));
    }

    private static void put(ByteBuffer bytes, BridgeId id) {
        put(bytes.putShort((short) id.priority()), id.mac());
    }

    static void put(ByteBuffer bytes, Mac mac) {
        bytes.putShort((short) (mac.bits() >>> Integer.SIZE)).putInt((int) mac.bits());
    }

    /** In 256ths of a second. */
    private static void putTimes(ByteBuffer bytes, long... times) {
        for (long time : times) {
            bytes.putShort((short) Math.min(Math.round(time * 256.0 / Time.SECOND), 0xffff));
        }
    }
}
