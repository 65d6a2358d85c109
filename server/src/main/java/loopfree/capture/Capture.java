package loopfree.capture;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import loopfree.engine.Flight;
import loopfree.engine.Note;
import loopfree.engine.Simulation;
import loopfree.formats.ScenarioReader;
import loopfree.scenario.LinkSpec;
import loopfree.scenario.Scenario;
import loopfree.tree.Protocols;
import org.jspecify.annotations.Nullable;

/** Runs a scenario from its start, and records what enters its links as a pcapng file. */
public final class Capture {
    /** A storm has no end, so a capture stops at a size, or after an amount of work. */
    public record Limit(long bytes, long steps) {
        public static final Limit PAGE = new Limit(10_000_000, 5_000_000);
        public static final Limit COMMAND_LINE = new Limit(200_000_000, Long.MAX_VALUE);
    }

    /** What was written. If a limit stopped it, every frame from before {@code stoppedAt} is there. */
    public record Summary(long frames, @Nullable Long stoppedAt) {}

    private final Scenario scenario;
    private final Map<String, Integer> interfaces = new LinkedHashMap<>();

    /** Of that link, or with null of all. A name that the scenario lacks is bad input. */
    public Capture(Scenario scenario, @Nullable String link) {
        this.scenario = scenario;
        Stream<String> names = link == null
                ? scenario.links().stream().map(LinkSpec::name)
                : Stream.of(ScenarioReader.readLink(scenario, link));
        names.forEach(name -> interfaces.put(name, interfaces.size()));
    }

    /** Up to and including that time. */
    public Summary write(long end, Limit limit, OutputStream out) throws IOException {
        Simulation network = Protocols.simulate(scenario);
        List<Flight> departed = new ArrayList<>();
        network.follow(scenario.events(), note -> {
            if (note instanceof Note.Departed departure
                    && interfaces.containsKey(departure.flight().link())) {
                departed.add(departure.flight());
            }
        });
        long size = writeHead(network, out);
        long frames = 0;
        for (long time = network.nextTime(); time <= end; time = network.nextTime()) {
            if (network.steps() >= limit.steps()) {
                return new Summary(frames, time);
            }
            network.runUntil(time);
            for (Flight flight : departed) {
                for (byte[] packet : packets(flight, network)) {
                    size += packet.length;
                    if (size > limit.bytes()) {
                        return new Summary(frames, time);
                    }
                    out.write(packet);
                    frames++;
                }
            }
            departed.clear();
        }
        return new Summary(frames, null);
    }

    private long writeHead(Simulation network, OutputStream out) throws IOException {
        List<byte[]> blocks = new ArrayList<>(List.of(Pcapng.section()));
        interfaces
                .keySet()
                .forEach(name -> blocks.add(Pcapng.link(name, network.link(name).speed())));
        long size = 0;
        for (byte[] block : blocks) {
            out.write(block);
            size += block.length;
        }
        return size;
    }

    /** The comment says which way it went, as a relayed frame's addresses do not. */
    private List<byte[]> packets(Flight flight, Simulation network) {
        int link = interfaces.getOrDefault(flight.link(), 0);
        String comment = "from " + flight.from() + (flight.isDoomed() ? ", lost on a silent link" : "");
        EthernetFrame frame = EthernetFrame.of(flight, network);
        return Stream.concat(Stream.of(frame), EthernetFrame.twinOf(flight, frame).stream())
                .map(each -> Pcapng.packet(link, flight.departs(), each.bytes(), comment))
                .toList();
    }
}
