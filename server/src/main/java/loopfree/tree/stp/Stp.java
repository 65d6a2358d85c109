package loopfree.tree.stp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import loopfree.engine.Bpdu;
import loopfree.engine.BridgeId;
import loopfree.engine.Chassis;
import loopfree.engine.PortState;
import loopfree.engine.Role;
import loopfree.engine.Timer;
import loopfree.engine.TreeProtocol;
import loopfree.scenario.Time;
import loopfree.scenario.Timers;
import loopfree.tree.Offer;
import loopfree.tree.TreeNote;
import loopfree.tree.TreeNote.Outcome;
import loopfree.tree.Verdict;

/** How a bridge answers BPDUs, timers and changes to its ports (8.7, 8.8), and what it sends (8.6.1). */
public final class Stp implements TreeProtocol {
    private static final long HOLD_TIME = Time.SECOND;
    private static final long MESSAGE_AGE_INCREMENT = Time.SECOND;

    private final Chassis chassis;
    private final Map<Integer, StpPort> ports = new TreeMap<>();
    private final Timer helloTimer;
    final Election election;
    final TopologyChange topologyChange;

    /** The values in use, which are the root's. */
    Timers timers;

    public Stp(Chassis chassis) {
        this.chassis = chassis;
        this.timers = chassis.timers();
        chassis.ports().forEach(port -> ports.put(port.id().number(), new StpPort(this, chassis, port)));
        this.election = new Election(chassis.id(), new ArrayList<>(ports.values()));
        this.topologyChange = new TopologyChange(this, chassis);
        this.helloTimer = chassis.timer(this::helloTimerExpiry);
    }

    /** 8.8.1 */
    @Override
    public void start() {
        chassis.note(new TreeNote.Started(chassis.id()));
        ports.values().stream().filter(p -> p.port.isUp()).forEach(this::initializePort);
        election.portStateSelection();
        helloTimerExpiry();
    }

    private void initializePort(StpPort p) {
        p.reset(election.ownOffer(p), PortState.BLOCKING);
    }

    /** 8.8.2 */
    @Override
    public void portUp(int port) {
        initializePort(port(port));
        election.portStateSelection();
    }

    /** 8.8.3 */
    @Override
    public void portDown(int port) {
        StpPort p = port(port);
        p.reset(election.ownOffer(p), PortState.DISABLED);
        elect();
    }

    /** 8.8.4 */
    @Override
    public void priorityChanged() {
        election.setBridgeId(chassis.id());
        elect();
    }

    /** 8.8.6 */
    @Override
    public void costChanged() {
        elect();
    }

    @Override
    public void receive(int port, Bpdu bpdu) {
        StpPort p = port(port);
        if (p.edge) {
            p.setEdge(false);
            chassis.note(new TreeNote.EdgeLost(p.port.end()));
        }
        if (bpdu instanceof ConfigBpdu config) {
            receivedConfigBpdu(p, config);
        } else if (bpdu instanceof TcnBpdu tcn) {
            receivedTcnBpdu(p, tcn);
        }
    }

    /** 8.7.1 */
    private void receivedConfigBpdu(StpPort p, ConfigBpdu config) {
        Offer offer = config.offer();
        if (election.supersedesPortInfo(p, offer)) {
            note(p, config, offer.equals(p.designated) ? Outcome.REFRESHED : Outcome.RECORDED);
            p.recordConfigInformation(config);
            elect();
            if (p.equals(election.rootPort())) {
                recordConfigTimeoutValues(config);
                configBpduGeneration();
                if (config.acknowledgment()) {
                    topologyChange.acknowledged();
                }
            }
        } else if (election.isDesignatedPort(p)) {
            note(p, config, Outcome.ANSWERED);
            p.rememberRival(offer);
            p.port.setRole(Role.DESIGNATED, Verdict.designated(p.designated, p.rival));
            transmitConfig(p); // 8.6.5, reply
        } else {
            boolean sameSender = offer.isFromSamePortAs(p.designated);
            note(p, config, sameSender ? Outcome.WORSE_NEWS_IGNORED : Outcome.IGNORED);
        }
    }

    /** 8.7.2 */
    private void receivedTcnBpdu(StpPort p, TcnBpdu tcn) {
        if (election.isDesignatedPort(p)) {
            note(p, tcn, Outcome.ACKNOWLEDGED);
            topologyChange.detect(TreeNote.Change.NOTIFIED);
            p.topologyChangeAcknowledge = true; // 8.6.16
            transmitConfig(p);
        } else {
            note(p, tcn, Outcome.NOT_ADDRESSED);
        }
    }

    /** 8.7.3 */
    private void helloTimerExpiry() {
        configBpduGeneration();
        helloTimer.start(timers.hello());
    }

    /** 8.7.4 */
    void messageAgeTimerExpiry(StpPort p) {
        chassis.note(new TreeNote.Expired(p.port.end(), p.designated, p.messageAgeTimer.startedAt(), timers.maxAge()));
        election.becomeDesignatedPort(p);
        elect();
    }

    /** 8.7.8 */
    void holdTimerExpiry(StpPort p) {
        if (p.configPending) {
            transmitConfig(p);
        }
    }

    /** The steps that the standard spells out after each kind of change. Only a root says hello by itself. */
    private void elect() {
        boolean wasRoot = election.isRootBridge();
        BridgeId oldRoot = election.designatedRoot();
        election.configurationUpdate();
        if (!oldRoot.mac().equals(election.designatedRoot().mac())) {
            chassis.note(new TreeNote.RootChanged(
                    chassis.id(), oldRoot, election.designatedRoot(), election.rootPathCost()));
        }
        election.portStateSelection();
        if (election.isRootBridge() && !wasRoot) {
            timers = chassis.timers();
            topologyChange.becameRoot();
            helloTimerExpiry();
        } else if (wasRoot && !election.isRootBridge()) {
            helloTimer.stop();
            topologyChange.ceasedToBeRoot();
        }
    }

    /** 8.6.3 */
    private void recordConfigTimeoutValues(ConfigBpdu config) {
        timers = new Timers(config.helloTime(), config.maxAge(), config.forwardDelay(), timers.ageing());
        topologyChange.setFlag(config.topologyChange());
    }

    /** 8.6.4 */
    private void configBpduGeneration() {
        for (StpPort p : ports.values()) {
            if (p.isEnabled() && election.isDesignatedPort(p)) {
                transmitConfig(p);
            }
        }
    }

    /** 8.6.1 */
    private void transmitConfig(StpPort p) {
        if (p.holdTimer.isRunning()) {
            p.configPending = true;
            return;
        }
        long messageAge = messageAge();
        if (messageAge < timers.maxAge()) {
            p.port.send(new ConfigBpdu(
                    election.ownOffer(p),
                    messageAge,
                    timers.maxAge(),
                    timers.hello(),
                    timers.forwardDelay(),
                    topologyChange.isFlagged(),
                    p.topologyChangeAcknowledge));
            p.topologyChangeAcknowledge = false;
            p.configPending = false;
            p.holdTimer.start(HOLD_TIME);
        }
    }

    /** The age of the root's word when it came in, the time that it has been held here, and a second for this hop. */
    private long messageAge() {
        StpPort rootPort = election.rootPort();
        if (rootPort == null) {
            return 0;
        }
        return rootPort.ageOnArrival + (chassis.now() - rootPort.messageAgeTimer.startedAt()) + MESSAGE_AGE_INCREMENT;
    }

    private StpPort port(int number) {
        return Objects.requireNonNull(ports.get(number));
    }

    private void note(StpPort p, Bpdu bpdu, Outcome outcome) {
        chassis.note(new TreeNote.Received(p.port.end(), bpdu, outcome));
    }

    @Override
    public Belief belief() {
        StpPort rootPort = election.rootPort();
        return new Belief(
                election.designatedRoot(),
                election.rootPathCost(),
                rootPort == null ? null : rootPort.port.id().number(),
                topologyChange.isFlagged());
    }

    @Override
    public List<Countdown> countdowns() {
        List<Countdown> running = new ArrayList<>();
        for (StpPort p : ports.values()) {
            if (p.messageAgeTimer.isRunning()) {
                long heardAt = p.messageAgeTimer.startedAt();
                // A neighbour's hold timer can delay a hello, so one is missed only after that.
                long overdueAt = heardAt + timers.hello() + HOLD_TIME * 3 / 2;
                running.add(new Countdown(
                        "max age", p.port.end(), heardAt - p.ageOnArrival, p.messageAgeTimer.deadline(), overdueAt));
            }
            if (p.forwardDelayTimer.isRunning()) {
                running.add(Countdown.of(
                        p.port.state().learns() ? "learning" : "listening", p.port.end(), p.forwardDelayTimer));
            }
        }
        if (topologyChange.topologyChangeTimer.isRunning()) {
            running.add(Countdown.of("topology change", null, topologyChange.topologyChangeTimer));
        }
        return running;
    }
}
