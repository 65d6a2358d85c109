package loopfree.scenario;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/** A 48-bit address. */
public record Mac(long bits) implements Comparable<Mac>, Serializable {
    @Override
    public int compareTo(Mac other) {
        return Long.compare(bits, other.bits);
    }

    @Override
    public String toString() {
        return HexFormat.ofDelimiter(":")
                .formatHex(ByteBuffer.allocate(8).putLong(bits).array(), 2, 8);
    }
}
