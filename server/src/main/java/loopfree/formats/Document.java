package loopfree.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** From bytes to text, and from text to values. The content decides the format, since pasted text has no file name. */
final class Document {
    static final int LARGEST = 8 << 20;

    /** A comment, or brackets and then a quoted key. Any other flow style is YAML's. */
    private static final Pattern JSON_START = Pattern.compile("\\s*+(/[/*]|[\\[\\s]*+\\{\\s*+[\"/}])");

    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String NO_BREAK_SPACE = "\u00A0";

    private Document() {}

    static Value parse(String text) {
        checkSize(text.length());
        String content = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        try {
            return JSON_START.matcher(content).lookingAt() ? JsonSyntax.parse(content) : YamlSyntax.parse(content);
        } catch (BadInput broken) {
            throw blameCopying(content, broken);
        }
    }

    /** Text copied from a web page breaks in ways that a parser cannot name, and the user may not see. */
    private static BadInput blameCopying(String content, BadInput broken) {
        List<String> lines = content.lines().toList();
        int last = Math.min(lines.size(), Objects.requireNonNullElse(broken.line(), 0));
        for (int line = Math.max(1, last - 1); line <= last; line++) {
            if (lines.get(line - 1).startsWith("```")) {
                return Place.TOP.onLine(line).error("this is a Markdown fence. Remove the lines that start with ```.");
            } else if (lines.get(line - 1).contains(NO_BREAK_SPACE)) {
                return Place.TOP.onLine(line).error("this line has a no-break space (U+00A0). Type its spaces again.");
            }
        }
        return broken;
    }

    /** Refuses a legacy code page, because a wrong guess would silently change names. */
    static String decode(byte[] bytes) {
        checkSize(bytes.length);
        Charset charset = charset(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean broken =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        text.flip();
        if (broken) {
            int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
            throw Place.TOP.onLine(line).error("this is not " + charset + " text. Save the file as UTF-8.");
        }
        return text.toString();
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

    private static void checkSize(int size) {
        if (size > LARGEST) {
            throw new BadInput("the file is larger than " + (LARGEST >> 20) + " MB, the most that can be read.");
        }
    }
}
