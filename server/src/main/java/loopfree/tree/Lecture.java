package loopfree.tree;

import loopfree.engine.PortState;
import loopfree.engine.Reason;
import loopfree.engine.Role;
import loopfree.engine.TreePort;
import loopfree.engine.TreeProtocol.Countdown;
import loopfree.scenario.Timers;

/** What the two lecture versions have in common: every hop counts 1, ports never wait, and news lasts three hellos. */
public final class Lecture {
    public static final int HOP = 1;

    private Lecture() {}

    public static long lifetime(Timers timers) {
        return 3 * timers.hello();
    }

    /** The state follows from the role at once, and a port that blocks drops its table entries. */
    public static void assign(TreePort port, Role role, Reason reason) {
        port.setRole(role, reason);
        if (role != Role.BLOCKED) {
            port.setState(PortState.FORWARDING);
        } else if (port.state() != PortState.BLOCKING) {
            port.setState(PortState.BLOCKING);
            port.flush();
        }
    }

    /** A lifetime that each hello renews. It is worth showing once a hello is half a hello time late. */
    public static Countdown countdown(String name, TreePort port, long deadline, Timers timers) {
        long start = deadline - lifetime(timers);
        return new Countdown(name, port.end(), start, deadline, start + timers.hello() * 3 / 2);
    }
}
