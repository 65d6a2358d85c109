package loopfree.formats;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers named ports. Only their order matters to the tree, where it breaks ties. */
final class PortNumbers {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern LAST_NUMBER = Pattern.compile("(?<!\\d)\\d{1,4}$");

    private PortNumbers() {}

    /** eth3 is port 3 if every name ends in a number that keeps the order. Otherwise they count up from 1. */
    static Map<Draft.Port, Integer> of(List<Draft.Port> ports) {
        Map<Draft.Port, String> keys = new HashMap<>();
        ports.forEach(port -> keys.put(port, sortKey(port.order)));
        List<Draft.Port> named = ports.stream()
                .filter(port -> !port.name.isEmpty())
                .sorted(Comparator.comparing(keys::get))
                .toList();
        boolean ownNumbers = rise(named);
        Map<Draft.Port, Integer> numbers = new LinkedHashMap<>();
        named.forEach(port -> numbers.put(port, ownNumbers ? lastNumber(port) : numbers.size() + 1));

        Set<Integer> taken = new HashSet<>(numbers.values());
        int free = 1;
        for (Draft.Port port : ports) {
            if (port.name.isEmpty()) {
                while (!taken.add(free)) {
                    free++;
                }
                numbers.put(port, free);
            }
        }
        return numbers;
    }

    /** Puts swp10 after swp9. */
    private static String sortKey(String name) {
        return DIGITS.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(Math.max(0, 6 - digits.group().length())) + digits.group());
    }

    private static boolean rise(List<Draft.Port> ports) {
        int before = 0;
        for (Draft.Port port : ports) {
            int number = lastNumber(port);
            if (number <= before || number > Scalars.HIGHEST_PORT) {
                return false;
            }
            before = number;
        }
        return true;
    }

    private static int lastNumber(Draft.Port port) {
        Matcher number = LAST_NUMBER.matcher(port.name);
        return number.find() ? Integer.parseInt(number.group()) : 0;
    }
}
