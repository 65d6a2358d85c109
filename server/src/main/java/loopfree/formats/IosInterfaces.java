package loopfree.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a switch's linked ports by the names that IOS accepts: {@code gi0/1}, {@code range Ethernet 0/0 - 3, e1/0}. */
final class IosInterfaces {
    private static final Pattern NAME =
            Pattern.compile("([a-z-]++)((?:\\d++/)*+)(\\d{1,5})(?:-(?:[a-z]*+(?:\\d++/)*+)(\\d{1,5}))?");

    private record Range(String type, String slot, int first, int last) {
        static Optional<Range> of(String text) {
            Matcher name = NAME.matcher(text.toLowerCase(Locale.ROOT).replace(" ", ""));
            return name.matches()
                    ? Optional.of(new Range(
                            name.group(1),
                            name.group(2),
                            Integer.parseInt(name.group(3)),
                            Integer.parseInt(name.group(name.group(4) == null ? 3 : 4))))
                    : Optional.empty();
        }

        boolean holds(Range port) {
            return (type.startsWith(port.type) || port.type.startsWith(type))
                    && slot.equals(port.slot)
                    && first <= port.first
                    && port.first <= last;
        }
    }

    /** IOS itself takes five or six. */
    private static final int MOST_RANGES = 16;

    private final Map<Draft.Port, Range> ports = new LinkedHashMap<>();

    IosInterfaces(Draft.Node node) {
        node.ports.values().forEach(port -> Range.of(port.name).ifPresent(name -> ports.put(port, name)));
    }

    List<Draft.Port> select(String ranges) {
        List<Range> wanted = Stream.of(ranges.split(",", MOST_RANGES))
                .flatMap(range -> Range.of(range).stream())
                .toList();
        return ports.entrySet().stream()
                .filter(port -> wanted.stream().anyMatch(range -> range.holds(port.getValue())))
                .map(Map.Entry::getKey)
                .toList();
    }
}
