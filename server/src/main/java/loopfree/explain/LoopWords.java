package loopfree.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import loopfree.engine.Bridge;
import loopfree.engine.Endpoint;
import loopfree.engine.Link;
import loopfree.engine.Note;
import loopfree.engine.Port;
import loopfree.engine.PortState;
import loopfree.engine.Simulation;
import loopfree.scenario.BridgeSpec;
import loopfree.scenario.End;
import loopfree.scenario.Protocol;

/** A loop that a fault hides from the tree. The bridges believe that all is well, so their own words would mislead. */
final class LoopWords {
    private LoopWords() {}

    /** When ports have just opened, and there is such a loop. */
    static Optional<Caption> opened(Moment moment) {
        List<End> ports = moment.all(Note.StateChanged.class, change -> change.to() == PortState.FORWARDING).stream()
                .map(Note.StateChanged::port)
                .distinct()
                .toList();
        if (ports.isEmpty()) {
            return Optional.empty();
        }
        String lead = Words.capitalised(Words.ports(ports)) + Words.agree(ports, " starts", " start")
                + " forwarding, and there is a loop.";
        return caption(lead, moment.network()).map(caption -> caption.aboutAll(ports));
    }

    /** When all is quiet. */
    static Optional<Caption> standing(Simulation network) {
        return caption("The bridges have settled, but there is a loop.", network);
    }

    private static Optional<Caption> caption(String lead, Simulation network) {
        return fault(network)
                .filter(fault -> network.protocol() != Protocol.NONE)
                .filter(fault -> network.vlans().stream().anyMatch(vlan -> hasLoop(network, vlan)))
                .map(fault -> Caption.of(
                                "hidden loop",
                                lead,
                                fault
                                        + ", so no bridge can see it. A flooded frame that gets into it circles for ever.")
                        .bad());
    }

    private static Optional<String> fault(Simulation network) {
        return network.links().stream()
                .filter(link -> link.silentFrom() != null)
                .map(link -> link.name() + " loses the BPDUs that " + link.silentFrom() + " sends")
                .findFirst()
                .or(() -> network.bridges().stream()
                        .filter(bridge -> bridge.isOn() && bridge.bpdus() == BridgeSpec.Bpdus.DROPPED)
                        .map(bridge -> bridge.name() + " has STP off and drops BPDUs")
                        .findFirst());
    }

    /** Joins bridges to links by their forwarding ports. A port that only hears can close a loop, but joins nothing. */
    private static boolean hasLoop(Simulation network, int vlan) {
        Map<Object, Object> parents = new HashMap<>();
        List<Map.Entry<Bridge, Link>> oneWay = new ArrayList<>();
        for (Link link : network.links()) {
            if (link.status() != Link.Status.UP && link.silentFrom() == null) {
                continue;
            }
            for (Endpoint end : link.ends()) {
                if (end instanceof Port port && port.state(vlan) == PortState.FORWARDING) {
                    Bridge bridge = network.bridge(port.end().node());
                    if (port.end().equals(link.silentFrom())) {
                        oneWay.add(Map.entry(bridge, link));
                    } else if (top(parents, bridge).equals(top(parents, link))) {
                        return true;
                    } else {
                        parents.put(top(parents, bridge), top(parents, link));
                    }
                }
            }
        }
        return oneWay.stream().anyMatch(pair -> top(parents, pair.getKey()).equals(top(parents, pair.getValue())));
    }

    private static Object top(Map<Object, Object> parents, Object member) {
        Object parent = parents.get(member);
        return parent == null ? member : top(parents, parent);
    }
}
