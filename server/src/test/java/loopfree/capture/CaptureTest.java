package loopfree.capture;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import loopfree.engine.BridgeId;
import loopfree.engine.Copy;
import loopfree.engine.Flight;
import loopfree.engine.Frame;
import loopfree.engine.Note;
import loopfree.engine.Role;
import loopfree.engine.Simulation;
import loopfree.formats.ScenarioReader;
import loopfree.scenario.Scenario;
import loopfree.scenario.Time;
import loopfree.tree.Offer;
import loopfree.tree.Protocols;
import loopfree.tree.rstp.RstBpdu;
import loopfree.tree.stp.ConfigBpdu;
import loopfree.tree.stp.TcnBpdu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wireshark must read from each packet what the engine holds. */
class CaptureTest {
    private static final long END = 90 * Time.SECOND;

    /** One trunk has another native VLAN. S4 has its tree off, and passes S3's BPDUs on to C. */
    private static final Scenario LAB = ScenarioReader.read("""
            bridges:
              - {name: S1, vlans: {"20": {priority: 4096}}, ports: {1: {trunk: all, native: 10}, 300: {trunk: all, priority: 32}}}
              - {name: S2, ports: {1: {trunk: all, native: 10}, 2: {trunk: all}, 3: {vlan: 20}}}
              - {name: S3, ports: {1: {trunk: all, cost: 70000}, 2: {trunk: all}, 3: {vlan: 20}}}
              - {name: S4, stp: false}
            hosts: [A, B, C]
            links:
              - {name: Süd, ends: ["S1:1", "S2:1"]}
              - {ends: ["S1:300", "S3:1"]}
              - {ends: ["S2:2", "S3:2"]}
              - {ends: ["S2:3", A]}
              - {ends: ["S3:3", B]}
              - {ends: ["S3:4", "S4:1"]}
              - {ends: ["S4:2", C]}
            events:
              - {at: 35.000000001, do: send, from: A, to: broadcast, reply: true}
              - {at: 41, do: cut, link: Süd}
            """);

    private static final Scenario STORM = ScenarioReader.read("""
            protocol: none
            bridges: [S1, S2]
            hosts: [A, B, C]
            links: [{ends: [S1, S2]}, {ends: [S1, S2]}, {ends: [A, S1]}, {name: apart, ends: [B, C]}]
            events: [{at: 1, do: send, from: A, to: broadcast}]
            """);

    private static final List<String> FIELDS = List.of("""
            frame.time_epoch frame.interface_name frame.comment frame.len frame.protocols _ws.malformed
            _ws.expert.message eth.dst eth.src vlan.id data.data stp.version stp.type stp.flags.tc stp.flags.tcack
            stp.flags.proposal stp.flags.agreement stp.flags.learning stp.flags.forwarding stp.flags.port_role
            stp.root.prio stp.root.ext stp.root.hw stp.root.cost stp.bridge.prio stp.bridge.ext stp.bridge.hw stp.port
            stp.msg_age stp.max_age stp.hello stp.forward stp.pvst.origvlan""".split("\\s", -1));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stp        | config, data, tagged data, tcn
            rstp       | data, rst, tagged data
            pvst       | cisco config, cisco tcn, config, data, tagged cisco config, tagged cisco tcn, tagged data, tcn
            rapid-pvst | cisco rst, data, rst, tagged cisco rst, tagged data
            textbook   | NOT-STP textbook, data, tagged data
            cycles     | NOT-STP cycles, data, tagged data
            """)
    void wiresharkReadsWhatTheEngineHolds(String protocol, String kinds) throws Exception {
        Scenario scenario = LAB.withProtocol(ScenarioReader.readProtocol(protocol));
        List<Flight> flights = new ArrayList<>();
        Simulation network = Protocols.simulate(scenario);
        network.follow(scenario.events(), note -> {
            if (note instanceof Note.Departed departed) {
                flights.add(departed.flight());
            }
        });
        network.runUntil(END);

        write(new Capture(scenario, null), Capture.Limit.PAGE);
        Iterator<Map<String, String>> packets = Tshark.read(file(), FIELDS).iterator();
        Set<String> seen = new TreeSet<>();
        for (Flight flight : flights) {
            boolean cisco = flight.vlan() != 0
                    && !(flight.payload() instanceof Copy)
                    && network.bridge(flight.from().node())
                            .port(flight.from().port())
                            .switchport()
                            .trunk();
            seen.add(check(packets.next(), flight, flight.tag(), cisco, network));
            if (cisco && flight.vlan() == 1) {
                seen.add(check(packets.next(), flight, 0, false, network));
            }
        }
        assertThat(packets).isExhausted();
        assertThat(String.join(", ", seen)).isEqualTo(kinds);
    }

    /** Returns what kind of packet it is. */
    private static String check(Map<String, String> packet, Flight flight, int tag, boolean cisco, Simulation network) {
        assertThat(packet)
                .doesNotContainKey("_ws.malformed")
                .containsEntry("frame.interface_name", flight.link())
                .containsEntry("frame.comment", "from " + flight.from());
        assertThat(packet.get("_ws.expert.message")).isIn(null, "from " + flight.from());
        assertThat(new BigDecimal(packet.get("frame.time_epoch"))).isEqualByComparingTo(Time.seconds(flight.departs()));
        assertThat(packet.get("vlan.id")).isEqualTo(tag == 0 ? null : "" + tag);
        String tagged = tag == 0 ? "" : "tagged ";
        if (flight.payload() instanceof Copy copy) {
            Frame frame = copy.frame();
            assertThat(packet)
                    .containsEntry("frame.len", tag == 0 ? "1496" : "1500")
                    .containsEntry("eth.src", network.host(frame.from()).mac().toString())
                    .containsEntry(
                            "eth.dst",
                            frame.isBroadcast()
                                    ? "ff:ff:ff:ff:ff:ff"
                                    : network.host(frame.to()).mac().toString());
            assertThat(text(packet)).startsWith("Loopfree frame " + frame.number() + "\0");
            return tagged + "data";
        }
        String sender = flight.from().node().equals("S4") ? "S3" : flight.from().node();
        assertThat(packet).containsEntry("eth.src", network.bridge(sender).mac().toString());
        if (!packet.containsKey("stp.type")) {
            assertThat(packet).containsEntry("eth.dst", "03:00:00:00:00:00").containsEntry("frame.len", "60");
            return text(packet).substring(0, 16).strip();
        }
        assertThat(packet).containsEntry("eth.dst", cisco ? "01:00:0c:cc:cc:cd" : "01:80:c2:00:00:00");
        boolean namesVlan = cisco && !(flight.payload() instanceof TcnBpdu);
        assertThat(packet.get("stp.pvst.origvlan")).isEqualTo(namesVlan ? "" + flight.vlan() : null);
        assertThat(number(packet, "frame.len")).isEqualTo((namesVlan ? 64 : 60) + (tag == 0 ? 0 : 4));
        return tagged + (cisco ? "cisco " : "") + checkBpdu(packet, flight);
    }

    private static String checkBpdu(Map<String, String> packet, Flight flight) {
        if (flight.payload() instanceof ConfigBpdu bpdu) {
            assertThat(packet).containsEntry("stp.version", "0").containsEntry("stp.type", "0x00");
            assertThat(flags(packet, "tc", "tcack")).containsExactly(bpdu.topologyChange(), bpdu.acknowledgment());
            checkFields(packet, bpdu.offer(), bpdu.messageAge(), bpdu.maxAge(), bpdu.helloTime(), bpdu.forwardDelay());
            return "config";
        } else if (flight.payload() instanceof RstBpdu bpdu) {
            assertThat(packet).containsEntry("stp.version", "2").containsEntry("stp.type", "0x02");
            assertThat(flags(packet, "tc", "proposal", "learning", "forwarding", "agreement"))
                    .containsExactly(
                            bpdu.topologyChange(),
                            bpdu.proposal(),
                            bpdu.learning(),
                            bpdu.forwarding(),
                            bpdu.agreement());
            assertThat(number(packet, "stp.flags.port_role"))
                    .isEqualTo(Map.of(Role.ALTERNATE, 1L, Role.BACKUP, 1L, Role.ROOT, 2L, Role.DESIGNATED, 3L)
                            .get(bpdu.role()));
            checkFields(packet, bpdu.offer(), bpdu.messageAge(), bpdu.maxAge(), bpdu.helloTime(), bpdu.forwardDelay());
            return "rst";
        }
        assertThat(flight.payload()).isInstanceOf(TcnBpdu.class);
        assertThat(packet).containsEntry("stp.type", "0x80");
        return "tcn";
    }

    private static void checkFields(Map<String, String> packet, Offer offer, long... times) {
        checkId(packet, "stp.root.", offer.root());
        checkId(packet, "stp.bridge.", offer.sender());
        assertThat(number(packet, "stp.root.cost")).isEqualTo(offer.cost());
        assertThat(number(packet, "stp.port") & 0xfff)
                .isEqualTo(offer.senderPort().number());
        assertThat(number(packet, "stp.port") >> 12)
                .isEqualTo(offer.senderPort().priority() / 16);
        List<String> names = List.of("stp.msg_age", "stp.max_age", "stp.hello", "stp.forward");
        for (int i = 0; i < times.length; i++) {
            assertThat(Double.parseDouble(packet.get(names.get(i)))).isCloseTo(times[i] / 1e9, within(1.0 / 512));
        }
    }

    private static void checkId(Map<String, String> packet, String prefix, BridgeId id) {
        assertThat(number(packet, prefix + "prio") + number(packet, prefix + "ext"))
                .isEqualTo(id.priority());
        assertThat(packet).containsEntry(prefix + "hw", id.mac().toString());
    }

    private static long number(Map<String, String> packet, String field) {
        return Long.decode(Objects.requireNonNull(packet.get(field), field));
    }

    /** Releases of tshark differ in how they print a flag. */
    private static List<Boolean> flags(Map<String, String> packet, String... names) {
        return List.of(names).stream()
                .map(name -> Set.of("1", "True").contains(packet.get("stp.flags." + name)))
                .toList();
    }

    private static String text(Map<String, String> packet) {
        return new String(HexFormat.of().parseHex(packet.get("data.data")), US_ASCII);
    }

    @Test
    void aStormStopsAtTheSizeLimitAndLeavesASoundFile() throws Exception {
        Capture.Summary summary = write(new Capture(STORM, null), new Capture.Limit(100_000, Long.MAX_VALUE));

        assertThat(Files.size(file())).isBetween(98_000L, 100_000L);
        assertThat(summary.stoppedAt()).isBetween(Time.SECOND, 2 * Time.SECOND);
        assertThat(Tshark.read(file(), List.of("frame.len"))).hasSize((int) summary.frames());
    }

    @Test
    void aStormOnOtherLinksStopsAtTheLimitOfWork() throws IOException {
        Capture.Summary summary = write(new Capture(STORM, "apart"), new Capture.Limit(100_000, 1_000));

        assertThat(summary.frames()).isZero();
        assertThat(summary.stoppedAt()).isBetween(Time.SECOND, 2 * Time.SECOND);
    }

    private Capture.Summary write(Capture capture, Capture.Limit limit) throws IOException {
        try (OutputStream out = Files.newOutputStream(file())) {
            return capture.write(END, limit, out);
        }
    }

    private Path file() {
        return folder.resolve("run.pcapng");
    }
}
