package loopfree.timeline;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import loopfree.engine.Bridge;
import loopfree.engine.BridgeId;
import loopfree.engine.Copy;
import loopfree.engine.Endpoint;
import loopfree.engine.Flight;
import loopfree.engine.Link;
import loopfree.engine.Port;
import loopfree.engine.PortState;
import loopfree.engine.Probes;
import loopfree.engine.Reason;
import loopfree.engine.Role;
import loopfree.engine.Simulation;
import loopfree.engine.Table;
import loopfree.engine.TreeProtocol;
import loopfree.explain.Explanation;
import loopfree.explain.Labels;
import loopfree.scenario.End;
import org.jspecify.annotations.Nullable;

/**
 * What a viewer needs to draw one moment: collections of values by ID. The difference between two pictures has the same
 * shape, with null for a value that is gone.
 */
public record Picture(@JsonValue Map<String, Map<String, @Nullable Object>> collections) {
    static final Picture NO_CHANGE = new Picture(Map.of());

    record BridgeView(
            boolean on,
            int priority,
            String mac,
            @Nullable String root,
            @Nullable Long rootCost,
            @Nullable Integer rootPort,
            @Nullable Boolean topologyChange) {}

    record PortView(
            String bridge,
            int number,
            int priority,
            int cost,
            boolean edge,
            PortState state,
            @Nullable Role role) {}

    /** Put into words only when it is sent, which is only when it has changed. */
    record ReasonView(int port, Reason reason) {
        @JsonValue
        Explanation explanation() {
            return Explanation.of(port, reason);
        }
    }

    record TimerView(
            String bridge,
            @Nullable String port,
            String label,
            @Seconds long start,
            @Seconds long deadline,
            @Seconds long showFrom) {}

    record EntryView(
            String bridge,
            String host,
            int port,
            @Seconds long seen,
            @Seconds long expires) {}

    record StaticEntryView(
            String bridge,
            String host,
            int port,
            @JsonProperty("static") boolean isStatic) {}

    record HostView(String mac, long heard, long accepted, long duplicates) {}

    record LinkView(
            List<String> ends,
            boolean shared,
            double speed,
            @Seconds long delay,
            Link.Status status,
            @Seconds long since,
            List<String> unplugged) {}

    record LoadView(double load, Map<String, Integer> queued, long dropped) {}

    record StreamView(
            String from,
            String to,
            @Seconds long every,
            long sent,
            long delivered,
            @Seconds @Nullable Long lastDelivered,
            boolean failing,
            @Nullable OutageView outage) {}

    record OutageView(@Seconds long from, @Seconds long to, long lost) {}

    /** One payload crossing one link. */
    public record Crossing(
            long id,
            @Seconds long sent,
            String link,
            String from,
            @Seconds long departs,
            @Seconds long arrives,
            String kind,
            String label,
            @Nullable Integer frame,
            boolean routine,
            int hop,
            boolean doomed) {
        static Crossing of(Flight flight) {
            Copy copy = flight.payload() instanceof Copy data ? data : null;
            return new Crossing(
                    flight.id(),
                    copy == null ? flight.departs() : copy.frame().sentAt(),
                    flight.link(),
                    flight.from().toString(),
                    flight.departs(),
                    flight.arrives(),
                    copy == null ? "bpdu" : "data",
                    Labels.of(flight.payload()),
                    copy == null ? null : copy.frame().number(),
                    flight.isRoutine(),
                    copy == null ? 0 : copy.hops(),
                    flight.isDoomed());
        }
    }

    static Picture of(Simulation network, int mostFrames) {
        Picture picture = new Picture(new LinkedHashMap<>());
        Stream.of(
                        "network", "bridges", "ports", "reasons", "timers", "entries", "hosts", "links", "loads",
                        "frames", "streams")
                .forEach(name -> picture.collections.put(name, new LinkedHashMap<>()));
        picture.put("network", "protocol", network.protocol().key());
        picture.put("network", "storm", network.isStorm());
        picture.put("network", "inFlight", network.framesInFlight());
        picture.put(
                "network",
                "dropped",
                network.links().stream().mapToLong(Link::overflows).sum());
        network.bridges().forEach(picture::add);
        network.hosts()
                .forEach(host -> picture.put(
                        "hosts",
                        host.name(),
                        new HostView(host.mac().toString(), host.heard(), host.accepted(), host.duplicates())));
        Sample<Flight> flights = new Sample<>(mostFrames, Flight::id);
        for (Link link : network.links()) {
            picture.add(link);
            link.flights().forEach(flights::offer);
        }
        flights.picked().forEach(flight -> picture.put("frames", Long.toString(flight.id()), Crossing.of(flight)));
        List<Probes> streams = network.probes();
        for (int i = 0; i < streams.size(); i++) {
            picture.put("streams", Integer.toString(i), view(streams.get(i)));
        }
        return picture;
    }

    /** What turns this picture into that one. */
    Picture changesTo(Picture later) {
        Picture changes = new Picture(new LinkedHashMap<>());
        later.collections.forEach((name, after) -> {
            Map<String, @Nullable Object> before = collections.getOrDefault(name, Map.of());
            after.forEach((id, value) -> {
                if (!Objects.equals(value, before.get(id))) {
                    changes.put(name, id, value);
                }
            });
            before.keySet().stream().filter(id -> !after.containsKey(id)).forEach(id -> changes.put(name, id, null));
        });
        return changes;
    }

    /** To a hundredth, so that a steady load is not sent again and again. */
    static double load(Link link) {
        return Math.round(link.load() * 100) / 100.0;
    }

    private void put(String collection, String id, @Nullable Object value) {
        collections.computeIfAbsent(collection, name -> new LinkedHashMap<>()).put(id, value);
    }

    private void add(Bridge bridge) {
        String name = bridge.name();
        put("bridges", name, view(bridge));
        for (Port port : bridge.ports()) {
            put(
                    "ports",
                    port.end().toString(),
                    new PortView(
                            name,
                            port.number(),
                            port.id().priority(),
                            port.cost(),
                            port.isEdge(),
                            port.state(),
                            port.role()));
            Reason reason = port.reason();
            if (reason != null) {
                put("reasons", port.end().toString(), new ReasonView(port.number(), reason));
            }
        }
        // IDs are made of the bridge's address, as no two names are safe to join.
        String prefix = Long.toHexString(bridge.id().mac().bits()) + "/";
        for (TreeProtocol.Countdown timer : bridge.countdowns()) {
            End port = timer.port();
            if (timer.overdueAt() <= bridge.now()) {
                put(
                        "timers",
                        prefix + (port == null ? 0 : port.port()) + timer.name(),
                        new TimerView(
                                name,
                                port == null ? null : port.toString(),
                                timer.name(),
                                timer.start(),
                                timer.deadline(),
                                timer.overdueAt()));
            }
        }
        bridge.table()
                .staticEntries()
                .forEach((host, port) -> put("entries", prefix + host, new StaticEntryView(name, host, port, true)));
        for (Table.Entry entry : bridge.table().entries()) {
            put(
                    "entries",
                    prefix + entry.host(),
                    new EntryView(
                            name,
                            entry.host(),
                            entry.port(),
                            entry.seen(),
                            bridge.table().expiry(entry)));
        }
    }

    private void add(Link link) {
        List<String> ends = new ArrayList<>();
        List<String> unplugged = new ArrayList<>();
        Map<String, Integer> queued = new LinkedHashMap<>();
        for (Endpoint end : link.ends()) {
            String id = end.end().toString();
            ends.add(id);
            if (!end.isPlugged()) {
                unplugged.add(id);
            }
            if (end.queued() > 0) {
                queued.put(id, end.queued());
            }
        }
        put(
                "links",
                link.name(),
                new LinkView(
                        ends,
                        link.isShared(),
                        link.speed() / 1e6,
                        link.delay(),
                        link.status(),
                        link.since(),
                        unplugged));
        double load = load(link);
        if (load > 0 || !queued.isEmpty()) {
            put("loads", link.name(), new LoadView(load, queued, link.overflows()));
        }
    }

    private static BridgeView view(Bridge bridge) {
        BridgeId id = bridge.id();
        TreeProtocol.Belief belief = bridge.belief();
        if (belief == null) {
            return new BridgeView(bridge.isOn(), id.priority(), id.mac().toString(), null, null, null, null);
        }
        return new BridgeView(
                true,
                id.priority(),
                id.mac().toString(),
                belief.root().name(),
                belief.rootCost(),
                belief.rootPort(),
                belief.topologyChange());
    }

    private static StreamView view(Probes probes) {
        Probes.Outage outage = probes.outage();
        return new StreamView(
                probes.event().from(),
                probes.event().to(),
                probes.every(),
                probes.sent(),
                probes.delivered(),
                probes.lastDelivered(),
                probes.isFailing(),
                outage == null ? null : new OutageView(outage.from(), outage.to(), outage.lost()));
    }
}
