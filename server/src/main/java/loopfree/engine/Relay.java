package loopfree.engine;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Learning and forwarding (802.1D-1998, 7.7 and 7.8). It knows the ports' states, and nothing else of the tree. */
final class Relay implements Serializable {
    private final Bridge bridge;

    Relay(Bridge bridge) {
        this.bridge = bridge;
    }

    void receive(Port in, Copy copy) {
        Frame frame = copy.frame();
        if (in.state().learns()) {
            bridge.table().learn(frame, in.number());
        }
        if (in.state() != PortState.FORWARDING) {
            bridge.note(new Note.Discarded(frame, in.end(), in.state(), true));
            return;
        }
        Integer known = frame.isBroadcast() ? null : bridge.table().lookUp(frame.to());
        if (known == null) {
            flood(in, copy);
        } else if (known == in.number()) {
            bridge.note(new Note.Filtered(frame, in.end()));
        } else {
            forward(in, bridge.port(known), copy);
        }
    }

    private void flood(Port in, Copy copy) {
        List<Port> exits = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        for (Port out : bridge.ports()) {
            if (!out.equals(in) && out.state() == PortState.FORWARDING) {
                exits.add(out);
                numbers.add(out.number());
            }
        }
        bridge.note(new Note.Flooded(copy.frame(), in.end(), numbers));
        exits.forEach(out -> out.forward(copy));
    }

    private void forward(Port in, Port out, Copy copy) {
        if (out.state() == PortState.FORWARDING) {
            bridge.note(new Note.Forwarded(copy.frame(), in.end(), out.number()));
            out.forward(copy);
        } else {
            bridge.note(new Note.Discarded(copy.frame(), out.end(), out.state(), false));
        }
    }
}
