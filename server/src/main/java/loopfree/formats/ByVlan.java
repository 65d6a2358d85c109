package loopfree.formats;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A setting that commands have made for lists of VLANs, such as {@code 1,10-20}. The last that covers a VLAN holds. */
final class ByVlan<T> {
    private record Rule<T>(BitSet vlans, @Nullable T value) {}

    private final Deque<Rule<T>> latestFirst = new ArrayDeque<>();

    static BitSet parse(Value list) {
        BitSet vlans = new BitSet();
        for (String range : list.asText("a list of VLANs").split(",", -1)) {
            String[] bounds = range.split("-", 2);
            int first = VlanReader.number(list.place().holding(bounds[0]));
            vlans.set(first, Math.max(first, VlanReader.number(list.place().holding(bounds[bounds.length - 1]))) + 1);
        }
        return vlans;
    }

    /** Null undoes it. */
    void set(BitSet vlans, @Nullable T value) {
        latestFirst.addFirst(new Rule<>(vlans, value));
    }

    Optional<T> in(int vlan) {
        return latestFirst.stream()
                .filter(rule -> rule.vlans().get(vlan))
                .findFirst()
                .map(Rule::value);
    }
}
