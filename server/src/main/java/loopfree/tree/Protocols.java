package loopfree.tree;

import loopfree.engine.Chassis;
import loopfree.engine.Simulation;
import loopfree.engine.TreeProtocol;
import loopfree.scenario.Protocol;
import loopfree.scenario.Scenario;
import loopfree.tree.cycles.Cycles;
import loopfree.tree.rstp.Rstp;
import loopfree.tree.stp.Stp;
import loopfree.tree.textbook.Textbook;

/** Joins the engine to the protocols. */
public final class Protocols {
    private Protocols() {}

    /** The scenario's network, about to start. */
    public static Simulation simulate(Scenario scenario) {
        return new Simulation(scenario, Protocols::create);
    }

    private static TreeProtocol create(Protocol protocol, Chassis chassis) {
        return switch (protocol) {
            case NONE -> new NoTree(chassis);
            case TEXTBOOK -> new Textbook(chassis);
            case CYCLES -> new Cycles(chassis);
            case STP, PVST -> new Stp(chassis);
            case RSTP, RAPID_PVST -> new Rstp(chassis);
        };
    }
}
