package loopfree.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import loopfree.scenario.PortSpec;
import loopfree.scenario.Scenario;
import loopfree.scenario.Switchport;
import org.jspecify.annotations.Nullable;

/** Reads the keys that put ports into VLANs, and those that differ by VLAN. */
final class VlanReader {
    /** As many trees as a Cisco switch runs. */
    static final int MOST_VLANS = 128;

    private static final int HIGHEST = 4094;

    private VlanReader() {}

    static int number(Value value) {
        return Scalars.whole(value, "a VLAN number", 1, HIGHEST, 1);
    }

    static Switchport switchport(Fields port) {
        Optional<Value> trunk = port.optional("trunk");
        if (trunk.isEmpty()) {
            port.optional("native").ifPresent(value -> {
                throw value.error(
                        "only a trunk has a native VLAN. Add \"trunk\", or write \"vlan\" for an access port.");
            });
            return Switchport.access(
                    port.optional("vlan").map(VlanReader::number).orElse(Switchport.DEFAULT_VLAN));
        }
        port.optional("vlan").ifPresent(value -> {
            throw value.error(
                    "a port is an access port or a trunk, not both. For a trunk's untagged VLAN, write \"native\".");
        });
        return new Switchport(
                port.optional("native").map(VlanReader::number).orElse(Switchport.DEFAULT_VLAN),
                true,
                allowed(trunk.get()));
    }

    private static @Nullable List<Integer> allowed(Value value) {
        if (value instanceof Value.Sequence list) {
            return list.items().stream().map(VlanReader::number).toList();
        }
        String wanted = "a list of VLANs such as [1, 10], or all";
        if (Spelling.keyword(value.asText(wanted), List.of("all", "true")).isEmpty()) {
            throw value.expected(wanted);
        }
        return null;
    }

    static Map<Integer, Integer> priorities(Fields bridge) {
        return byVlan(bridge, value -> Scalars.bridgePriority(new Fields(value, "priority").required("priority")));
    }

    static Map<Integer, PortSpec.InVlan> settings(Fields port) {
        return byVlan(port, value -> {
            Fields fields = new Fields(value, "cost", "priority");
            return new PortSpec.InVlan(
                    fields.optional("cost").map(Scalars::cost).orElse(null),
                    fields.optional("priority").map(Scalars::portPriority).orElse(null));
        });
    }

    private static <T> Map<Integer, T> byVlan(Fields owner, Function<Value, T> read) {
        Unique<Integer> numbers = new Unique<>("the VLAN", "Give its settings once.");
        Map<Integer, T> settings = new HashMap<>();
        for (Value.Entry entry : owner.optional("vlans").map(Value::asEntries).orElse(List.of())) {
            settings.put(numbers.claim(number(entry.key()), entry.key()), read.apply(entry.value()));
        }
        return settings;
    }

    /** A VLAN that an event names. */
    static @Nullable Integer inUse(Fields event, List<Integer> vlans) {
        return event.optional("vlan")
                .map(value -> {
                    if (!vlans.contains(number(value))) {
                        throw value.error("no port is in VLAN " + number(value) + ". "
                                + Spelling.choices(
                                        vlans.stream().map(String::valueOf).toList()));
                    }
                    return number(value);
                })
                .orElse(null);
    }

    static void checkCount(Scenario network) {
        if (network.vlans().size() > MOST_VLANS) {
            throw new BadInput("the ports name " + network.vlans().size() + " VLANs, and the limit is " + MOST_VLANS
                    + ". Write \"trunk: all\" in place of long lists.");
        }
    }
}
