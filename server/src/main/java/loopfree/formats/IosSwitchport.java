package loopfree.formats;

import java.util.BitSet;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import loopfree.scenario.Switchport;

/** Applies a {@code switchport} command of Cisco IOS to a port. */
final class IosSwitchport {
    private static final Pattern ALLOWED = Pattern.compile("trunk al\\S* vlan ?(add|rem\\S*|exc\\S*|all|none)? ?(.*)");
    private static final Pattern NATIVE = Pattern.compile("trunk na\\S* vlan ?(.*)");
    private static final Pattern ACCESS = Pattern.compile("access vlan ?(.*)");

    private IosSwitchport() {}

    /** The command has its keywords in full, and comes without {@code no} and {@code switchport}. */
    static void apply(String command, boolean negated, Draft.Port port, Draft draft) {
        Matcher allowed = ALLOWED.matcher(command);
        Matcher nativeVlan = NATIVE.matcher(command);
        Matcher access = ACCESS.matcher(command);
        if (command.isEmpty()) {
            port.bridged = !negated;
        } else if (command.startsWith("mode")) {
            port.trunk = !negated && command.equals("mode trunk");
            port.asksForTrunk = port.trunk || (!negated && command.contains(" des"));
            port.negotiates = negated || command.contains(" dyn");
        } else if (command.startsWith("non")) {
            port.silent = !negated;
        } else if (access.matches()) {
            port.accessVlan =
                    negated ? Switchport.DEFAULT_VLAN : VlanReader.number(port.place.holding(access.group(1)));
        } else if (nativeVlan.matches()) {
            port.nativeVlan =
                    negated ? Switchport.DEFAULT_VLAN : VlanReader.number(port.place.holding(nativeVlan.group(1)));
        } else if (allowed.matches()) {
            allow(negated ? "all" : Objects.requireNonNullElse(allowed.group(1), ""), allowed.group(2), port, draft);
        } else if (command.startsWith("voice")) {
            draft.notes.add("Voice VLANs are left out", port);
        }
    }

    private static void allow(String how, String list, Draft.Port port, Draft draft) {
        BitSet all = new BitSet();
        all.set(1, 4095);
        if (how.equals("all") || how.equals("none")) {
            port.allowed.set(all, how.equals("all"));
            return;
        }
        BitSet vlans = ByVlan.parse(port.place.holding(list));
        boolean allows = how.isEmpty() || how.equals("add");
        if (how.isEmpty() || how.startsWith("exc")) {
            port.allowed.set(all, !allows);
        }
        port.allowed.set(vlans, allows);
        if (allows) {
            draft.mention(vlans);
        }
    }
}
