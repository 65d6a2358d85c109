package loopfree.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import loopfree.engine.Note;
import loopfree.engine.Simulation;

/** Captions a moment one VLAN at a time, so that no other class needs to know of VLANs. */
final class VlanCaptions {
    private static final int MOST_TOLD = 2;

    private VlanCaptions() {}

    static Optional<Caption> ofTrees(
            List<Note> notes, Simulation network, Function<Moment, Optional<Caption>> caption) {
        if (!network.protocol().isPerVlan() || network.vlans().size() == 1) {
            return caption.apply(Moment.of(notes, network));
        }
        Map<Caption, List<Integer>> captions = new LinkedHashMap<>();
        for (int vlan : network.vlans()) {
            caption.apply(Moment.of(notes, network, vlan))
                    .ifPresent(made -> captions.computeIfAbsent(made, same -> new ArrayList<>())
                            .add(vlan));
        }
        return captions.entrySet().stream()
                .limit(MOST_TOLD)
                .map(entry -> entry.getKey().precededBy(name(entry.getValue())))
                .reduce((first, second) -> first.followedBy(second.lead()));
    }

    static Optional<Caption> ofFrames(List<Note> notes, Simulation network) {
        OptionalInt vlan = notes.stream()
                .filter(note -> note.bare() instanceof Note.OnFrame || note.bare() instanceof Note.AgedOut)
                .mapToInt(Note::vlan)
                .filter(number -> number != 0)
                .findFirst();
        if (vlan.isEmpty() || network.vlans().size() == 1) {
            return FrameCaptions.of(Moment.of(notes, network));
        }
        return FrameCaptions.of(Moment.of(notes, network, vlan.getAsInt()))
                .map(caption -> caption.precededBy(name(List.of(vlan.getAsInt()))));
    }

    private static String name(List<Integer> vlans) {
        return Words.agree(vlans, "VLAN ", "VLANs ") + Words.list(vlans) + ":";
    }
}
