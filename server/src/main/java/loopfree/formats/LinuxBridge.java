package loopfree.formats;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import loopfree.scenario.Protocol;

/** Follows the {@code ip link}, {@code bridge link} and {@code brctl} commands that make a Linux node a bridge. */
final class LinuxBridge {
    private static final Pattern SEPARATOR = Pattern.compile("[;&|\\n\"']++");
    private static final int LONGEST_COMMAND = 1000;

    /** What a veth pair claims, which gives it a cost of 2. */
    private static final long VETH_SPEED = 10_000_000_000L;

    private final Draft draft;
    private final Draft.Node node;
    private final Set<Draft.Port> members = new LinkedHashSet<>();
    private String bridge = "";

    private LinuxBridge(Draft.Node node, Draft draft) {
        this.draft = draft;
        this.node = node;
    }

    static void apply(List<Value> commands, Draft.Node node, Draft draft) {
        LinuxBridge shell = new LinuxBridge(node, draft);
        for (Value each : commands) {
            String script = each instanceof Value.Scalar scalar ? scalar.text() : "";
            draft.count(1 + script.length() / 64, node.place);
            SEPARATOR
                    .splitAsStream(script)
                    .filter(command -> command.length() <= LONGEST_COMMAND)
                    .forEach(
                            command -> draft.attempt(node, command.strip(), () -> shell.run(PlainText.words(command))));
        }
        if (!shell.bridge.isEmpty()) {
            shell.finish();
        }
    }

    private void run(List<String> words) {
        if (words.contains("brctl")) {
            brctl(words.subList(words.indexOf("brctl") + 1, words.size()));
        } else if ((words.contains("ip") || words.contains("bridge"))
                && (words.contains("link") || words.contains("l"))) {
            link(words);
        }
    }

    private void link(List<String> words) {
        String device = Stream.of("name", "dev", "add", "set")
                .flatMap(key -> after(words, key).stream())
                .findFirst()
                .orElse("");
        if (words.contains("add") && after(words, "type").equals(Optional.of("bridge"))) {
            create(device);
        }
        Draft.Port port = node.ports.get(device);
        if (!bridge.isEmpty() && device.equals(bridge)) {
            after(words, "stp_state").ifPresent(this::stp);
            after(words, "address").ifPresent(mac -> node.mac = Scalars.mac(value(mac)));
            after(words, "priority").ifPresent(priority -> node.priority = Scalars.anyPriority(value(priority)));
            Stream.of("forward_delay", "hello_time", "max_age", "ageing_time", "vlan_filtering")
                    .filter(words::contains)
                    .forEach(this::leaveOut);
        } else if (port != null) {
            after(words, "master").filter(bridge::equals).ifPresent(master -> members.add(port));
            port.shutDown = words.contains("down") || (port.shutDown && !words.contains("up"));
            after(words, "cost").ifPresent(cost -> port.cost = Scalars.cost(value(cost)));
            after(words, "priority").ifPresent(priority -> portPriority(port, priority));
        }
    }

    private void brctl(List<String> words) {
        if (words.size() == 2 && words.get(0).equals("addbr")) {
            create(words.get(1));
        } else if (words.size() > 2 && words.get(1).equals(bridge)) {
            String last = words.get(words.size() - 1);
            List<Draft.Port> ports = words.stream()
                    .skip(2)
                    .flatMap(name -> Stream.ofNullable(node.ports.get(name)))
                    .toList();
            switch (words.get(0)) {
                case "addif" -> members.addAll(ports);
                case "stp" -> stp(last);
                case "setbridgeprio" -> node.priority = Scalars.anyPriority(value(last));
                case "setpathcost" -> ports.forEach(port -> port.cost = Scalars.cost(value(last)));
                case "setportprio" -> ports.forEach(port -> portPriority(port, last));
                default -> leaveOut(words.get(0));
            }
        }
    }

    private void create(String name) {
        if (bridge.isEmpty()) {
            bridge = name;
            node.protocol = Protocol.NONE.key();
        } else if (!bridge.equals(name)) {
            draft.notes.add("Only the first bridge in each of these nodes is read", node.name);
        }
    }

    private void stp(String state) {
        node.protocol = (Set.of("0", "off", "no").contains(state) ? Protocol.NONE : Protocol.STP).key();
    }

    /** Linux counts from 0 to 63, where the standard has sixteen steps up to 240. */
    private void portPriority(Draft.Port port, String text) {
        int priority = Scalars.whole(value(text), "a port priority", 0, 63, 1);
        port.priority = priority / 4 * 16;
        if (priority % 4 != 0) {
            draft.notes.add("These ports' priorities are rounded down to a step of 16", port);
        }
    }

    /** Linux numbers a bridge's ports in the order that they join it. */
    private void finish() {
        node.device = Device.SWITCH;
        if (members.isEmpty()) {
            draft.notes.add("No command plainly adds ports to these bridges, so every link is taken as one", node.name);
        }
        for (Draft.Port port : node.ports.values()) {
            port.bridged = members.isEmpty() || members.contains(port);
            port.speed = VETH_SPEED;
        }
        int joined = 0;
        for (Draft.Port port : members) {
            port.order = Integer.toString(++joined);
        }
    }

    private void leaveOut(String setting) {
        draft.notes.add("These bridge settings are left out", setting);
    }

    private static Optional<String> after(List<String> words, String key) {
        int index = words.indexOf(key);
        return index < 0 ? Optional.empty() : words.stream().skip(index + 1L).findFirst();
    }

    private Value value(String text) {
        return node.place.holding(text);
    }
}
