package loopfree.explain;

import java.util.ArrayList;
import java.util.List;
import loopfree.engine.Bpdu;
import loopfree.engine.BridgeId;
import loopfree.engine.Copy;
import loopfree.engine.Flight;
import loopfree.engine.Frame;
import loopfree.engine.Simulation;
import loopfree.tree.Offer;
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
        Bpdu bpdu = (Bpdu) flight.payload();
        List<Header> headers = new ArrayList<>();
        headers.add(new Header("Destination", BRIDGE_GROUP, "every bridge on the link; none relays it"));
        headers.add(new Header(
                "Source", network.bridge(flight.from().node()).mac().toString(), "sent by " + flight.from()));
        headers.addAll(Dialect.of(bpdu).fields(bpdu));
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

    static List<Header> of(Offer offer) {
        return List.of(
                new Header("Root ID", id(offer.root()), offer.root().name()),
                new Header("Root path cost", Long.toString(offer.cost()), "the receiver adds its own port's"),
                new Header("Bridge ID", id(offer.sender()), offer.sender().name()),
                new Header("Port ID", Labels.of(offer.senderPort()), "priority and number"));
    }

    static Header flag(String name, boolean set, String meaning) {
        return new Header(name, set ? "1" : "0", set ? meaning : null);
    }

    private static String id(BridgeId id) {
        return id.priority() + " · " + id.mac();
    }
}
