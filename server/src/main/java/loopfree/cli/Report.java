package loopfree.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import loopfree.engine.Bridge;
import loopfree.engine.Frame;
import loopfree.engine.Note;
import loopfree.engine.Port;
import loopfree.engine.Role;
import loopfree.engine.Simulation;
import loopfree.engine.TreeProtocol;
import loopfree.formats.BadInput;
import loopfree.scenario.BridgeSpec;
import loopfree.scenario.Scenario;
import loopfree.scenario.Time;
import loopfree.tree.Protocols;
import org.jspecify.annotations.Nullable;

/** The state of a network at one moment. The components' names are the keys of {@code run --json}. */
record Report(
        BigDecimal time,
        String protocol,
        BigDecimal settledAt,
        boolean storm,
        Map<String, BridgeRow> bridges,
        List<FrameRow> frames) {

    /** The report lists every frame, so an endless stream would fill the memory. */
    private static final int MOST_FRAMES = 200_000;

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    record BridgeRow(
            boolean on,
            @Nullable String root,
            @Nullable Long rootCost,
            @Nullable Integer rootPort,
            Map<Integer, PortRow> ports,
            Map<String, Integer> table,

            @JsonProperty("static") @JsonInclude(JsonInclude.Include.NON_EMPTY)
            Set<String> staticHosts) {}

    record PortRow(
            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String name,

            @Nullable String role,
            String state) {}

    record FrameRow(BigDecimal at, String from, String to, Map<String, Long> heard) {}

    static Report of(Scenario scenario, long end) {
        List<Frame> frames = new ArrayList<>();
        Simulation simulation = Protocols.simulate(scenario);
        simulation.follow(scenario.events(), note -> {
            if (note instanceof Note.Sent sent) {
                keep(sent.frame(), frames);
            }
        });
        simulation.runUntil(end);

        Map<String, BridgeRow> bridges = new LinkedHashMap<>();
        scenario.bridges().forEach(spec -> bridges.put(spec.name(), row(simulation.bridge(spec.name()), spec)));
        return new Report(
                Time.seconds(end),
                simulation.protocol().key(),
                Time.seconds(simulation.settledAt()),
                simulation.isStorm(),
                bridges,
                frames.stream().map(Report::row).toList());
    }

    String toJson() {
        try {
            return JSON.writeValueAsString(this);
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static void keep(Frame frame, List<Frame> frames) {
        if (frames.size() == MOST_FRAMES) {
            throw new BadInput("by %s s the hosts have sent %s frames, the most that a report can list."
                            .formatted(Time.seconds(frame.sentAt()).toPlainString(), MOST_FRAMES)
                    + " Raise \"every\", or stop sooner with --until.");
        }
        frames.add(frame);
    }

    private static BridgeRow row(Bridge bridge, BridgeSpec spec) {
        Map<Integer, PortRow> ports = new TreeMap<>();
        for (Port port : bridge.ports()) {
            Role role = port.role();
            ports.put(
                    port.number(),
                    new PortRow(spec.port(port.number()).name(), role == null ? null : word(role), word(port.state())));
        }
        Map<String, Integer> table = new TreeMap<>(bridge.table().staticEntries());
        bridge.table().entries().forEach(entry -> table.put(entry.host(), entry.port()));
        Set<String> staticHosts = bridge.table().staticEntries().keySet();
        TreeProtocol.Belief belief = bridge.belief();
        return belief == null
                ? new BridgeRow(bridge.isOn(), null, null, null, ports, table, staticHosts)
                : new BridgeRow(
                        true, belief.root().name(), belief.rootCost(), belief.rootPort(), ports, table, staticHosts);
    }

    private static FrameRow row(Frame frame) {
        return new FrameRow(Time.seconds(frame.sentAt()), frame.from(), frame.to(), new TreeMap<>(frame.heard()));
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
