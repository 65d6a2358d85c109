package loopfree.formats;

/** The words and marks of a DOT file (graphviz.org/doc/info/lang.html), one at a time. */
final class DotTokens {
    private enum Kind {
        MARK,
        WORD,
        QUOTED,
        END
    }

    private final String source;
    private int at;
    private int line = 1;
    private int count;
    private Kind kind = Kind.END;
    private String text = "";
    private int tokenLine = 1;

    DotTokens(String source) {
        this.source = source;
        advance();
    }

    Place place() {
        return Place.TOP.onLine(tokenLine);
    }

    boolean atEnd() {
        return kind == Kind.END;
    }

    /** Whether that mark or keyword is next. In quotes, a keyword is a name. */
    boolean sees(String expected) {
        return kind != Kind.QUOTED && text.equalsIgnoreCase(expected);
    }

    boolean takes(String expected) {
        boolean seen = sees(expected);
        if (seen) {
            advance();
        }
        return seen;
    }

    void require(String mark) {
        if (!takes(mark)) {
            throw unexpected(mark);
        }
    }

    Value.Scalar id(String wanted) {
        if (kind != Kind.WORD && kind != Kind.QUOTED) {
            throw unexpected(wanted);
        }
        Place place = place();
        StringBuilder id = new StringBuilder(text);
        advance();
        while (takes("+")) {
            if (kind != Kind.QUOTED) {
                throw unexpected("text in quotes");
            }
            id.append(text);
            advance();
        }
        return place.holding(id);
    }

    BadInput unexpected(String wanted) {
        String mend = sees("-") ? " Write a link as A -- B, and put a name with a hyphen in quotes." : "";
        return place().error("broken DOT: expected " + wanted + ", but found "
                + (atEnd() ? "the end of the file" : BadInput.quote(text)) + "." + mend);
    }

    private void advance() {
        skipBlanks();
        tokenLine = line;
        int start = at;
        if (at == source.length()) {
            found(Kind.END, "");
        } else if (has("\"")) {
            found(Kind.QUOTED, quoted());
        } else if (has("<")) {
            found(Kind.QUOTED, html());
        } else if (has("--") || has("->")) {
            at += 2;
            found(Kind.MARK, "--");
        } else if (isWordPart(at) || (has("-") && isNumberPart(at + 1) && !isWordPart(at - 1))) {
            do {
                at++;
            } while (isWordPart(at));
            found(Kind.WORD, source.substring(start, at));
        } else {
            found(Kind.MARK, String.valueOf(next()));
        }
    }

    private void found(Kind newKind, String newText) {
        kind = newKind;
        text = newText;
        // Marks are at least half of a file's tokens.
        Limits.checkValues(++count / 2, place());
    }

    private void skipBlanks() {
        while (at < source.length()) {
            if (isBlank(source.charAt(at))) {
                next();
            } else if (has("#") || has("//")) {
                while (at < source.length() && !has("\n") && !has("\r")) {
                    at++;
                }
            } else if (has("/*")) {
                tokenLine = line;
                at += 2;
                while (!has("*/")) {
                    nextWithin("comment");
                }
                at += 2;
            } else {
                return;
            }
        }
    }

    private String quoted() {
        StringBuilder content = new StringBuilder();
        at++;
        for (char c = nextWithin("quote"); c != '"'; c = nextWithin("quote")) {
            if (c != '\\') {
                content.append(c);
            } else if (has("\"") || has("\\")) {
                content.append(next());
            } else if (has("\r\n") || has("\n")) {
                at += has("\r") ? 1 : 0;
                next();
            } else {
                content.append(c);
            }
        }
        return content.toString();
    }

    private String html() {
        int start = ++at;
        for (int open = 1; open > 0; ) {
            char c = nextWithin("<");
            open += c == '<' ? 1 : c == '>' ? -1 : 0;
        }
        return source.substring(start, at - 1);
    }

    private char nextWithin(String opening) {
        if (at == source.length()) {
            throw place().error("broken DOT: the " + opening + " that opens here is never closed.");
        }
        return next();
    }

    private char next() {
        char c = source.charAt(at++);
        if (c == '\n' || (c == '\r' && !has("\n"))) {
            line++;
        }
        return c;
    }

    private boolean has(String prefix) {
        return source.startsWith(prefix, at);
    }

    private boolean isWordPart(int index) {
        char c = charAt(index);
        return isNumberPart(index) || c == '_' || Character.isLetter(c) || (c > 127 && !isBlank(c));
    }

    private boolean isNumberPart(int index) {
        return Character.isDigit(charAt(index)) || charAt(index) == '.';
    }

    private char charAt(int index) {
        return index >= 0 && index < source.length() ? source.charAt(index) : ' ';
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
