package loopfree.formats;

import java.util.List;

/** Reads a file of any format that is known. */
public final class Formats {
    private Formats() {}

    public static Imported read(byte[] file, Limits limits) {
        return new Imported(ScenarioReader.read(Document.decode(file), limits), "Loopfree", List.of());
    }
}
