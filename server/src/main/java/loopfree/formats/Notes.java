package loopfree.formats;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What was guessed or left out. Each remark is made once, with the things that it applies to. */
final class Notes {
    private static final int MOST_NAMED = 8;
    private static final int LONGEST_SUBJECT = 160;

    private final Map<String, Set<String>> subjects = new LinkedHashMap<>();

    /** A sentence without its full stop. */
    void add(String remark) {
        subjects.putIfAbsent(remark, new LinkedHashSet<>());
    }

    void add(String remark, Object subject) {
        subjects.computeIfAbsent(remark, first -> new LinkedHashSet<>()).add(subject.toString());
    }

    List<String> sentences() {
        return subjects.entrySet().stream()
                .map(note -> note.getKey() + listed(note.getValue()) + ".")
                .toList();
    }

    private static String listed(Set<String> all) {
        String named = all.stream()
                .limit(MOST_NAMED)
                .map(subject -> BadInput.shorten(subject, LONGEST_SUBJECT))
                .collect(joining(", "));
        return (all.isEmpty() ? "" : ": ")
                + named
                + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : "");
    }
}
