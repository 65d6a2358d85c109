package loopfree.explain;

import java.util.ArrayList;
import java.util.List;
import loopfree.engine.BridgeId;
import loopfree.engine.Copy;
import loopfree.engine.Flight;
import loopfree.engine.Frame;
import loopfree.engine.Simulation;
import loopfree.tree.Offer;
import loopfree.tree.stp.ConfigBpdu;
import org.jspecify.annotations.Nullable;

/** The fields of a frame or BPDU, in the order in which they are sent. */
public final class Headers {
    private static final String BRIDGE_GROUP = "01:80:c2:00:00:00";

    /** A field, its value, and what the value stands for. */
    public record Header(
            String name, String value, @Nullable String meaning) {}

    private Headers() {}

    public static List<Header> of(Flight flight, Simulation network) {
        if (flight.payload() instanceof Copy copy) {
            return of(copy.frame(), network);
        }
        List<Header> headers = new ArrayList<>();
        headers.add(new Header("Destination", BRIDGE_GROUP, "every bridge on the link; none relays it"));
        headers.add(new Header(
                "Source", network.bridge(flight.from().node()).id().mac().toString(), "sent by " + flight.from()));
        headers.add(new Header("Protocol, version", "0, 0", "STP"));
        if (flight.payload() instanceof ConfigBpdu config) {
            headers.addAll(of(config));
        } else {
            headers.add(new Header("Type", "0x80", "topology change notification, which has no other fields"));
        }
        return headers;
    }

    public static List<Header> of(Frame frame, Simulation network) {
        String destination = frame.isBroadcast()
                ? "ff:ff:ff:ff:ff:ff"
                : network.host(frame.to()).mac().toString();
        return List.of(
                new Header("Destination", destination, frame.isBroadcast() ? "everyone" : frame.to()),
                new Header("Source", network.host(frame.from()).mac().toString(), frame.from()),
                new Header("Type", "0x88b5", "data, for experiments"),
                new Header("Size", Words.count(Copy.BYTES, "byte", "bytes"), "no bridge alters any of them"));
    }

    private static List<Header> of(ConfigBpdu config) {
        Offer offer = config.offer();
        return List.of(
                new Header("Type", "0x00", "configuration"),
                new Header(
                        "Topology change",
                        config.topologyChange() ? "1" : "0",
                        config.topologyChange() ? "age tables quickly" : null),
                new Header(
                        "Acknowledgment",
                        config.acknowledgment() ? "1" : "0",
                        config.acknowledgment() ? "the notice has arrived" : null),
                new Header("Root ID", id(offer.root()), offer.root().name()),
                new Header("Root path cost", Long.toString(offer.cost()), "the receiver adds its own port's"),
                new Header("Bridge ID", id(offer.sender()), offer.sender().name()),
                new Header("Port ID", Labels.of(offer.senderPort()), "priority and number"),
                new Header("Message age", Words.seconds(config.messageAge()), "since the root spoke, plus 1 s a hop"),
                new Header("Max age", Words.seconds(config.maxAge()), null),
                new Header("Hello time", Words.seconds(config.helloTime()), null),
                new Header("Forward delay", Words.seconds(config.forwardDelay()), null));
    }

    private static String id(BridgeId id) {
        return id.priority() + " · " + id.mac();
    }
}
