package loopfree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import loopfree.scenario.BridgeSpec;
import loopfree.scenario.Costs;
import loopfree.scenario.End;
import loopfree.scenario.Event;
import loopfree.scenario.HostSpec;
import loopfree.scenario.LinkSpec;
import loopfree.scenario.Mac;
import loopfree.scenario.PortSpec;
import loopfree.scenario.Protocol;
import loopfree.scenario.Scenario;
import loopfree.scenario.Time;
import loopfree.scenario.Timers;

/** Seeded networks of 2 to 7 bridges, with hubs, parallel links, self-loops and mixed costs. */
public final class RandomNetworks {
    /** No event comes later. */
    public static final long LAST_EVENT = 120 * Time.SECOND;

    private final SplittableRandom random;
    private final List<String> bridges;
    private final List<HostSpec> hosts = new ArrayList<>();
    private final List<LinkSpec> links = new ArrayList<>();
    private final List<End> ports = new ArrayList<>();

    private RandomNetworks(long seed) {
        random = new SplittableRandom(seed);
        bridges = IntStream.rangeClosed(1, random.nextInt(2, 8))
                .mapToObj(number -> "S" + number)
                .toList();
    }

    /**
     * Runs STP, with faults, repairs and sends in the first two minutes. A link is only silenced for good, since a
     * silent link that comes back closes a loop, and a frame caught in it would make the test a storm.
     */
    public static Scenario withFaults(long seed) {
        return new RandomNetworks(seed).scenario();
    }

    private Scenario scenario() {
        wireBridges();
        attachHosts();
        List<BridgeSpec> specs = configureBridges();
        List<Event> events = new ArrayList<>();
        List<LinkSpec> untouched = shuffled(links);
        for (int faults = random.nextInt(1, 5); faults > 0 && !untouched.isEmpty(); faults--) {
            events.addAll(fault(untouched.remove(0)));
        }
        for (int sends = random.nextInt(2, 6); sends > 0; sends--) {
            String to = oneIn(3) ? Event.Send.BROADCAST : pick(hosts).name();
            events.add(new Event.Send(timeAfter(25 * Time.SECOND), pick(hosts).name(), to, oneIn(3), null, null));
        }
        return new Scenario("", Protocol.STP, null, Timers.DEFAULT, Costs.SHORT, specs, hosts, links, events);
    }

    private void wireBridges() {
        for (int i = 1; i < bridges.size(); i++) {
            link(oneIn(5), port(bridges.get(i)), port(bridges.get(random.nextInt(i))));
        }
        for (int extra = random.nextInt(1, 6); extra > 0; extra--) {
            if (oneIn(3)) {
                link(true, port(pick(bridges)), port(pick(bridges)), port(pick(bridges)));
            } else {
                link(false, port(pick(bridges)), port(pick(bridges)));
            }
        }
    }

    private void attachHosts() {
        for (int count = random.nextInt(2, 6); hosts.size() < count; ) {
            String name = String.valueOf((char) ('A' + hosts.size()));
            hosts.add(new HostSpec(name, new Mac(0x0a00_0000_0001L + hosts.size()), null));
            int index = random.nextInt(links.size());
            LinkSpec hub = links.get(index);
            if (hub.shared()) {
                List<End> ends = new ArrayList<>(hub.ends());
                ends.add(End.host(name));
                links.set(
                        index, new LinkSpec(hub.name(), ends, true, hub.speed(), hub.delay(), hub.cost(), false, null));
            } else {
                link(oneIn(3), port(pick(bridges)), End.host(name));
            }
        }
    }

    private List<BridgeSpec> configureBridges() {
        List<String> byMac = shuffled(bridges);
        List<BridgeSpec> specs = new ArrayList<>();
        for (String name : bridges) {
            Map<Integer, PortSpec> settings = new HashMap<>();
            for (End port : ports) {
                if (port.node().equals(name) && oneIn(5)) {
                    settings.put(port.port(), new PortSpec(null, cost(), 64 * random.nextInt(4), false));
                }
            }
            int priority = oneIn(3) ? priority() : BridgeSpec.DEFAULT_PRIORITY;
            specs.add(new BridgeSpec(
                    name,
                    priority,
                    new Mac(0x0200_0000_0001L + byMac.indexOf(name)),
                    settings,
                    Map.of(),
                    Map.of(),
                    BridgeSpec.Bpdus.HEEDED,
                    null));
        }
        return specs;
    }

    private List<Event> fault(LinkSpec link) {
        long at = timeAfter(0);
        long later = timeAfter(at);
        End end = pick(link.ends());
        String bridge = pick(bridges);
        List<LinkSpec> hubs = links.stream().filter(LinkSpec::shared).toList();
        return switch (random.nextInt(hubs.isEmpty() ? 6 : 7)) {
            case 0 -> perhapsMended(new Event.Cut(at, link.name()), new Event.Restore(later, link.name()));
            case 1 -> List.of(new Event.Silence(at, link.name(), null));
            case 2 -> perhapsMended(new Event.Unplug(at, end), new Event.Plug(later, end));
            case 3 -> perhapsMended(new Event.Off(at, bridge), new Event.On(later, bridge));
            case 4 -> List.of(new Event.SetPriority(at, bridge, priority(), null));
            case 5 -> List.of(new Event.SetCost(at, pick(ports), cost(), null));
            default -> List.of(new Event.Move(at, pick(hosts).name(), pick(hubs).name()));
        };
    }

    private List<Event> perhapsMended(Event fault, Event repair) {
        return oneIn(2) ? List.of(fault, repair) : List.of(fault);
    }

    private void link(boolean shared, End... ends) {
        long speed = pick(List.of(10, 100, 100, 100, 1000)) * 1_000_000L;
        long delay = random.nextInt(1, 4) * Time.MILLISECOND;
        Integer cost = oneIn(4) ? cost() : null;
        links.add(new LinkSpec("L" + (links.size() + 1), List.of(ends), shared, speed, delay, cost, false, null));
    }

    private End port(String bridge) {
        long used = ports.stream().filter(port -> port.node().equals(bridge)).count();
        End port = new End(bridge, (int) used + 1);
        ports.add(port);
        return port;
    }

    /** Few values, so that paths often tie. */
    private int cost() {
        return pick(List.of(4, 15, 19, 38));
    }

    private int priority() {
        return 4096 * random.nextInt(16);
    }

    /** Whole and half seconds, so that events also meet hellos and timers in one instant. */
    private long timeAfter(long earliest) {
        long step = Time.SECOND / 2;
        return step * random.nextLong(earliest / step, LAST_EVENT / step + 1);
    }

    private boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, new Random(random.nextLong()));
        return copy;
    }
}
