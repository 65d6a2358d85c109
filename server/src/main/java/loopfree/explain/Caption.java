package loopfree.explain;

import java.util.List;

/**
 * What just happened, and why.
 *
 * @param topic the same for captions that make the same point, so that a repeat can be given less reading time
 * @param focus the nodes and ports that it is about
 */
public record Caption(String topic, String lead, String why, Tone tone, List<String> focus) {
    public enum Tone {
        PLAIN,
        BAD,
        GOOD
    }

    static Caption of(String topic, String lead, String why) {
        return new Caption(topic, lead, why, Tone.PLAIN, List.of());
    }

    Caption bad() {
        return new Caption(topic, lead, why, Tone.BAD, focus);
    }

    Caption good() {
        return new Caption(topic, lead, why, Tone.GOOD, focus);
    }

    Caption about(Object nodeOrPort) {
        return aboutAll(List.of(nodeOrPort));
    }

    Caption aboutAll(List<?> nodesOrPorts) {
        return new Caption(
                topic,
                lead,
                why,
                tone,
                nodesOrPorts.stream().map(Object::toString).distinct().toList());
    }

    Caption precededBy(String sentence) {
        return new Caption(topic, sentence + " " + lead, why, tone, focus);
    }

    Caption followedBy(String sentence) {
        return new Caption(topic, lead, (why + " " + sentence).strip(), tone, focus);
    }
}
