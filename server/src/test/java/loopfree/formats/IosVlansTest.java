package loopfree.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import loopfree.scenario.BridgeSpec;
import loopfree.scenario.PortSpec;
import loopfree.scenario.Protocol;
import loopfree.scenario.Switchport;
import org.junit.jupiter.api.Test;

class IosVlansTest {
    /** Two switches joined by their first two ports, with a host on the third port of the first. */
    private static Imported lab(String west, String east) {
        String ports = "interfaces: [{id: a, label: Gi0/1}, {id: b, label: Gi0/2}, {id: c, label: Gi0/3}]";
        String text = """
                lab: {}
                nodes:
                  - {id: w, label: West, node_definition: iosvl2, %s, configuration: "%s"}
                  - {id: e, label: East, node_definition: iosvl2, %s, configuration: "%s"}
                  - {id: p, label: PC, node_definition: desktop, %s}
                links: [{n1: w, i1: a, n2: e, i2: a}, {n1: w, i1: b, n2: e, i2: b}, {n1: w, i1: c, n2: p, i2: a}]
                """.formatted(ports, west.replace("\n", "\\n"), ports, east.replace("\n", "\\n"), ports);
        return Formats.read(text.getBytes(UTF_8), Limits.PAGE);
    }

    @Test
    void trunksAccessPortsAndSettingsPerVlanAreKept() {
        Imported lab = lab("""
                vlan 10,20,30
                span vlan 20 prio 4096
                spanning-tree portfast edge bpduguard default
                int gi0/1
                 sw mo tr
                 sw tr al vl 1,10
                 sw trunk allowed vlan add 20-4094
                 switchport trunk allowed vlan remove 30
                 switchport trunk native vlan 10
                 spanning-tree vlan 20 cost 7
                int gi0/2
                 sw mode trunk
                 sw nonegotiate
                 sw trunk allowed vlan except 10
                int gi0/3
                 sw mode acc
                 sw acc vl 20
                 span portfast
                """, "spanning-tree mode pvst");
        BridgeSpec west = lab.scenario().bridges().get(0);
        BridgeSpec east = lab.scenario().bridges().get(1);
        assertThat(lab.scenario().protocol()).isEqualTo(Protocol.PVST);
        assertThat(lab.scenario().vlans()).containsExactly(1, 10, 20, 30);
        assertThat(west.vlanPriorities()).containsEntry(20, 4096).doesNotContainKey(10);
        assertThat(west.port(1).switchport()).isEqualTo(new Switchport(10, true, List.of(1, 10, 20)));
        assertThat(west.port(1).vlans()).isEqualTo(Map.of(20, new PortSpec.InVlan(7, null)));
        assertThat(west.port(2).switchport()).isEqualTo(new Switchport(1, true, List.of(1, 20, 30)));
        assertThat(west.port(3).switchport()).isEqualTo(Switchport.access(20));
        assertThat(west.port(3).bpduGuard()).isTrue();
        assertThat(west.port(1).bpduGuard()).isFalse();
        assertThat(east.port(1).switchport().trunk()).as("asked for by West").isTrue();
        assertThat(east.port(2).switchport().trunk()).as("not negotiated").isFalse();
    }

    @Test
    void aSwitchWithItsTreeOffInEveryVlanRunsNone() {
        assertThat(lab("no spanning-tree vlan 1-4094", "vlan 10").scenario().bridges())
                .extracting(BridgeSpec::bpdus)
                .containsExactly(BridgeSpec.Bpdus.PASSED_ON, BridgeSpec.Bpdus.HEEDED);
        assertThat(lab("no spanning-tree vlan 1", "vlan 10").notes())
                .anyMatch(note -> note.contains("off in some VLANs"));
    }

    @Test
    void aVlanThatASwitchWouldRefuseIsNoted() {
        assertThat(lab("int gi0/3\nswitchport access vlan 5000", "").notes())
                .anyMatch(note -> note.contains("would refuse") && note.contains("5000"));
    }
}
