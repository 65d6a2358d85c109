package loopfree.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.regex.Pattern;

/** From bytes to text, however an editor saved it. */
final class Encoding {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final int SAMPLE = 4096;

    /** Cyrillic or Asian text, misread. Western words do not have so many accents in a row. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[\\xA1-\\xFF]{3}[\\xC0-\\xFF]");

    private Encoding() {}

    static String decode(byte[] bytes, Notes notes) {
        Limits.checkText(bytes.length);
        Charset charset = charset(bytes);
        if (isBinary(new String(bytes, 0, Math.min(bytes.length, SAMPLE), charset))) {
            throw Formats.unreadable("this is not a text file.");
        }
        CharBuffer text = CharBuffer.allocate(bytes.length);
        if (decodes(bytes, charset, text)) {
            return unmarked(text.toString());
        } else if (!charset.equals(UTF_8)) {
            throw Formats.unreadable("this is not a text file, or it is cut short.");
        }
        Place place =
                Place.TOP.onLine(1 + (int) text.chars().filter(c -> c == '\n').count());
        if (isMostlyUtf8(bytes)
                || !decodes(bytes, WINDOWS, text)
                || OTHER_SCRIPT.matcher(text).find()) {
            throw place.error("this is not UTF-8 text. Save the file as UTF-8.");
        }
        notes.add("The file is not UTF-8 (" + place
                + "), so it was read as Windows-1252. If names look wrong, save it as UTF-8");
        return text.toString();
    }

    static String unmarked(String text) {
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    /** Such a file is damaged, not older: another code page would garble its names. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        return new String(bytes, UTF_8)
                        .chars()
                        .filter(c -> c > 127)
                        .map(c -> c == '\uFFFD' ? -1 : 1)
                        .sum()
                >= 0;
    }

    /** Leaves in the buffer all that came before the first fault. */
    private static boolean decodes(byte[] bytes, Charset charset, CharBuffer text) {
        boolean broken = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), text.clear(), true)
                .isError();
        text.flip();
        return !broken;
    }

    /** Packet Tracer's files are encrypted and have no signature. About a tenth of such bytes are control codes. */
    private static boolean isBinary(String sample) {
        return sample.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count() > 2 + sample.length() / 50;
    }

    /** By the byte order mark or, without one, by the zero bytes of a first character in ASCII (YAML 1.2, 5.2). */
    private static Charset charset(byte[] bytes) {
        if (bytes.length < 4) {
            return bytes.length == 2 && bytes[0] == (byte) 0xff ? UTF_16LE : UTF_8;
        }
        int start = ByteBuffer.wrap(bytes).getInt();
        if (start >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        } else if ((start & 0xffff) == 0) {
            return Charset.forName("UTF-32LE");
        } else if (start >>> 16 == 0xfeff || bytes[0] == 0) {
            return UTF_16BE;
        }
        return start >>> 16 == 0xfffe || bytes[1] == 0 ? UTF_16LE : UTF_8;
    }
}
