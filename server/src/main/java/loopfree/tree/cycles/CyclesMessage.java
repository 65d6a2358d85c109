package loopfree.tree.cycles;

import loopfree.engine.Bpdu;
import loopfree.tree.Offer;

/** (sender, root, distance, sender's port). */
public record CyclesMessage(Offer offer) implements Bpdu {
    @Override
    public boolean repeats(Bpdu previous) {
        return equals(previous);
    }
}
