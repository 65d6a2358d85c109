package loopfree.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Takes the project out of a {@code .gns3project}. The zip's index leads to it, so no disk image is unpacked. */
final class Gns3Archive {
    private static final byte[] SIGNATURE = {'P', 'K', 3, 4};

    private Gns3Archive() {}

    static boolean matches(byte[] file) {
        return file.length >= SIGNATURE.length
                && Arrays.equals(file, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length);
    }

    /** Java reads a zip's index only from a file. */
    static byte[] project(byte[] archive) {
        if (archive.length > Limits.MOST_BYTES) {
            throw new BadInput("the archive is larger than " + (Limits.MOST_BYTES >> 20)
                    + " MB, which is the limit. Unzip it, and open the project.gns3 inside.");
        }
        try {
            Path copy = Files.createTempFile("loopfree", ".zip");
            try {
                return project(Files.write(copy, archive));
            } finally {
                Files.delete(copy);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static byte[] project(Path archive) {
        try (ZipFile zip = new ZipFile(archive.toFile(), ISO_8859_1)) {
            ZipEntry project = zip.stream()
                    .filter(entry -> entry.getName().toLowerCase(Locale.ROOT).endsWith(".gns3"))
                    .min(Comparator.comparingInt(entry -> entry.getName().length()))
                    .orElseThrow(() -> Formats.unreadable("this archive holds no GNS3 project."));
            byte[] text = zip.getInputStream(project).readNBytes(Limits.MOST_TEXT + 1);
            if (text.length > Limits.MOST_TEXT) {
                throw new BadInput("the project in this archive unpacks to more than " + (Limits.MOST_TEXT >> 20)
                        + " MB, which is the limit.");
            }
            return text;
        } catch (IOException | IllegalArgumentException broken) {
            throw new BadInput(
                    "this archive is damaged, or is not compressed with deflate. Unzip it, and open the project.gns3 inside.");
        }
    }
}
