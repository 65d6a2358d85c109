package loopfree.capture;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** The three blocks of the pcapng format that a capture needs. */
final class Pcapng {
    private static final int SECTION_HEADER = 0x0a0d0d0a;
    private static final int INTERFACE_DESCRIPTION = 1;
    private static final int ENHANCED_PACKET = 6;

    private static final int BYTE_ORDER_MAGIC = 0x1a2b3c4d;
    private static final short ETHERNET = 1;
    private static final byte NANOSECONDS = 9;

    private static final int OPT_COMMENT = 1;
    private static final int SHB_USERAPPL = 4;
    private static final int IF_NAME = 2;
    private static final int IF_SPEED = 8;
    private static final int IF_TSRESOL = 9;

    private Pcapng() {}

    /** Version 1.0, of a length that is not stated. */
    static byte[] section() {
        byte[] fields = buffer(16)
                .putInt(BYTE_ORDER_MAGIC)
                .putShort((short) 1)
                .putShort((short) 0)
                .putLong(-1)
                .array();
        return block(SECTION_HEADER, fields, option(SHB_USERAPPL, "Loopfree".getBytes(UTF_8)));
    }

    /** Interfaces are numbered from 0, in the order written. */
    static byte[] link(String name, long bitsPerSecond) {
        return block(
                INTERFACE_DESCRIPTION,
                buffer(8).putShort(ETHERNET).array(),
                option(IF_NAME, name.getBytes(UTF_8)),
                option(IF_SPEED, buffer(8).putLong(bitsPerSecond).array()),
                option(IF_TSRESOL, new byte[] {NANOSECONDS}));
    }

    static byte[] packet(int link, long time, byte[] frame, String comment) {
        byte[] fields = buffer(20)
                .putInt(link)
                .putInt((int) (time >>> Integer.SIZE))
                .putInt((int) time)
                .putInt(frame.length)
                .putInt(frame.length)
                .array();
        return block(ENHANCED_PACKET, fields, frame, option(OPT_COMMENT, comment.getBytes(UTF_8)));
    }

    private static byte[] option(int code, byte[] value) {
        return buffer(4 + value.length)
                .putShort((short) code)
                .putShort((short) value.length)
                .put(value)
                .array();
    }

    /** Each part is padded to 32 bits. Four zeros end the options. */
    private static byte[] block(int type, byte[]... parts) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            body.writeBytes(part);
            body.writeBytes(new byte[-part.length & 3]);
        }
        int length = body.size() + 16;
        return buffer(length)
                .putInt(type)
                .putInt(length)
                .put(body.toByteArray())
                .putInt(0)
                .putInt(length)
                .array();
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(LITTLE_ENDIAN);
    }
}
