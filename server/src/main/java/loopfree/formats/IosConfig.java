package loopfree.formats;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import loopfree.scenario.Costs;
import org.jspecify.annotations.Nullable;

/** Applies the spanning tree and VLAN lines of a Cisco IOS configuration to a switch, in order, as the switch would. */
final class IosConfig {
    /** An abbreviation stands for the first of these that it begins. */
    private static final List<String> KEYWORDS = List.of(
            "no",
            "interface",
            "spanning-tree",
            "shutdown",
            "switchport",
            "speed",
            "bandwidth",
            "banner",
            "exit",
            "end",
            "mode",
            "vlan",
            "priority",
            "primary",
            "secondary",
            "root",
            "portfast",
            "port-priority",
            "pathcost",
            "method",
            "long",
            "short",
            "cost",
            "channel-group",
            "default",
            "disable",
            "edge",
            "trunk",
            "access",
            "pvst",
            "rapid-pvst",
            "mst",
            "extend",
            "guard",
            "bpduguard",
            "router",
            "line");

    private static final Pattern VLANS = Pattern.compile("vlan ([\\d, -]*\\d)(?: (.*))?");
    private static final Pattern INTERFACE = Pattern.compile("(?i)\\S++\\s++(?:r(?:a|an|ang|ange)?\\s++)?(.*)");
    private static final Pattern OTHER_MODE = Pattern.compile("exit|end|router|line");
    private static final int LONGEST_LINE = 1000;

    /** What {@code root primary} and {@code root secondary} set, where the others have the default. */
    private static final int PRIMARY = 24_576;

    private static final int SECONDARY = 28_672;

    private final Draft draft;
    private final Draft.Node node;
    private final IosInterfaces interfaces;
    private List<Draft.Port> selected = List.of();
    private boolean portfastByDefault;
    private boolean bpduGuardByDefault;
    private String bannerEnd = "";
    private String line = "";
    private boolean negated;

    private IosConfig(Draft.Node node, Draft draft) {
        this.draft = draft;
        this.node = node;
        this.interfaces = new IosInterfaces(node);
    }

    static void apply(String text, Draft.Node node, Draft draft) {
        draft.count(node.ports.size() + text.length() / 64, node.place);
        IosConfig config = new IosConfig(node, draft);
        node.ports.values().stream().filter(port -> !port.trunk).forEach(port -> port.negotiates = true);
        text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && line.length() <= LONGEST_LINE)
                .forEach(config::read);
        if (config.portfastByDefault) {
            node.ports.values().stream()
                    .filter(port -> port.edge == null && !port.trunk)
                    .forEach(port -> port.edge = true);
        }
        if (config.bpduGuardByDefault) {
            node.ports.values().stream()
                    .filter(port -> port.bpduGuard == null)
                    .forEach(port -> port.bpduGuard = port.edge);
        }
    }

    private void read(String text) {
        draft.count(1 + selected.size() / 8, node.place);
        line = text;
        if (!bannerEnd.isEmpty()) {
            bannerEnd = text.contains(bannerEnd) ? "" : bannerEnd;
            return;
        }
        List<String> words = Stream.of(text.toLowerCase(Locale.ROOT).split("\\s+"))
                .map(IosConfig::inFull)
                .toList();
        negated = words.size() > 1 && words.get(0).equals("no");
        String verb = words.get(negated ? 1 : 0);
        String rest = String.join(" ", words.subList(negated ? 2 : 1, words.size()));
        switch (verb) {
            case "interface" -> select();
            case "banner" -> banner();
            case "spanning-tree" -> draft.attempt(node, line, () -> spanningTree(rest));
            case "shutdown" -> selected.forEach(port -> port.shutDown = !negated);
            case "switchport" -> each(port -> IosSwitchport.apply(rest, negated, port, draft));
            case "vlan" -> declare(rest);
            case "speed" ->
                each(port -> port.speed = negated || rest.startsWith("auto") || rest.startsWith("noneg")
                        ? null
                        : Long.valueOf(Scalars.speed(value(rest))));
            case "bandwidth" ->
                each(port -> port.bandwidth = negated ? null : Long.valueOf(1000L * Scalars.cost(value(rest))));
            case "channel-group" ->
                selected.forEach(port ->
                        draft.notes.add("EtherChannel is left out, so these bundled ports count one by one", port));
            default -> selected = OTHER_MODE.matcher(verb).matches() ? List.of() : selected;
        }
    }

    private static String inFull(String word) {
        return word.length() < 2
                ? word
                : KEYWORDS.stream()
                        .filter(keyword -> keyword.startsWith(word))
                        .findFirst()
                        .orElse(word);
    }

    private void select() {
        draft.count(node.ports.size() / 8, node.place);
        Matcher named = INTERFACE.matcher(line);
        selected = named.matches() ? interfaces.select(named.group(1)) : List.of();
    }

    /** A banner's text runs to its second delimiter, and may quote commands. */
    private void banner() {
        String[] parts = line.split("\\s+", 3);
        if (!negated && parts.length == 3) {
            String delimiter = parts[2].startsWith("^C") ? "^C" : parts[2].substring(0, 1);
            bannerEnd = parts[2].indexOf(delimiter, 1) < 0 ? delimiter : "";
        }
    }

    private void declare(String vlans) {
        selected = List.of();
        if (!negated && vlans.matches("[\\d, -]+")) {
            draft.attempt(node, line, () -> draft.mention(ByVlan.parse(value(vlans))));
        }
    }

    private void spanningTree(String command) {
        Matcher named = VLANS.matcher(command);
        if (!named.matches()) {
            setting(command);
            return;
        }
        BitSet vlans = ByVlan.parse(value(named.group(1)));
        String[] parts = Objects.requireNonNullElse(named.group(2), "").split(" ", 2);
        String rest = parts.length == 2 ? parts[1] : "";
        switch (parts[0]) {
            case "" -> node.treeOff.set(vlans, negated ? Boolean.TRUE : null);
            case "priority" -> node.vlanPriority.set(vlans, unlessNegated(Scalars::bridgePriority, rest));
            case "root" -> node.vlanPriority.set(vlans, root(rest));
            case "cost" -> onPorts(port -> port.vlanCost.set(vlans, unlessNegated(Scalars::cost, rest)));
            case "port-priority" ->
                onPorts(port -> port.vlanPriority.set(vlans, unlessNegated(Scalars::portPriority, rest)));
            default -> leaveOut();
        }
        draft.mention(vlans);
    }

    private @Nullable Integer unlessNegated(Function<Value, Integer> read, String text) {
        return negated ? null : read.apply(value(text));
    }

    private void setting(String command) {
        String[] parts = command.split(" ", 2);
        String rest = parts.length == 2 ? parts[1] : "";
        switch (parts[0]) {
            case "mode" -> mode(rest);
            case "priority" -> node.priority = unlessNegated(Scalars::bridgePriority, rest);
            case "root" -> node.priority = root(rest);
            case "pathcost" -> node.costs = !negated && rest.equals("method long") ? Costs.LONG : Costs.SHORT;
            case "cost" -> onPorts(port -> port.cost = unlessNegated(Scalars::cost, rest));
            case "port-priority" -> onPorts(port -> port.priority = unlessNegated(Scalars::portPriority, rest));
            case "portfast" -> portfast(rest);
            case "bpduguard" ->
                onPorts(port -> port.bpduGuard = negated ? null : Boolean.valueOf(rest.startsWith("en")));
            case "guard" -> guard(rest);
            case "extend" -> {}
            default -> leaveOut();
        }
    }

    private void mode(String mode) {
        node.protocol = negated ? null : Scalars.keyword(value(mode), "mode", List.of("pvst", "rapid-pvst", "mst"));
    }

    private @Nullable Integer root(String rank) {
        draft.notes.add(
                "\"root primary\" is taken as priority " + PRIMARY + " and \"root secondary\" as " + SECONDARY
                        + ", though a switch may go lower",
                node.name);
        return negated ? null : Integer.valueOf(rank.startsWith("secondary") ? SECONDARY : PRIMARY);
    }

    private void guard(String kind) {
        if (kind.startsWith("loop")) {
            leaveOut();
        }
        onPorts(port -> port.rootGuard = !negated && kind.equals("root"));
    }

    private void portfast(String options) {
        if (options.contains("bpduguard default")) {
            bpduGuardByDefault = !negated;
        } else if (options.contains("bpdu") || options.contains("network") || options.contains("normal")) {
            leaveOut();
        } else if (options.endsWith("default")) {
            portfastByDefault = !negated;
        } else {
            // On a trunk it takes the word "trunk".
            onPorts(port -> port.edge = negated
                    ? null
                    : Boolean.valueOf(!options.contains("disable") && (!port.trunk || options.contains("trunk"))));
        }
    }

    private void onPorts(Consumer<Draft.Port> setting) {
        if (selected.isEmpty()) {
            draft.notes.add("Spanning tree settings of interfaces that match no link are left out", node.name);
        }
        selected.forEach(setting);
    }

    private void each(Consumer<Draft.Port> setting) {
        draft.attempt(node, line, () -> selected.forEach(setting));
    }

    private void leaveOut() {
        draft.notes.add("These commands are left out", BadInput.quote(line));
    }

    private Value value(String text) {
        return node.place.holding(text);
    }
}
