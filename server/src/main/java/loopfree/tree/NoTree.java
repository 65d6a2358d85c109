package loopfree.tree;

import java.util.List;
import loopfree.engine.Bpdu;
import loopfree.engine.Chassis;
import loopfree.engine.PortState;
import loopfree.engine.TreePort;
import loopfree.engine.TreeProtocol;
import org.jspecify.annotations.Nullable;

/** No protocol at all: every port that is up forwards. */
final class NoTree implements TreeProtocol {
    private final Chassis chassis;

    NoTree(Chassis chassis) {
        this.chassis = chassis;
    }

    @Override
    public void start() {
        chassis.ports().stream().filter(TreePort::isUp).forEach(port -> port.setState(PortState.FORWARDING));
    }

    @Override
    public void portUp(int port) {
        start();
    }

    @Override
    public void portDown(int port) {}

    @Override
    public void receive(int port, Bpdu bpdu) {}

    @Override
    public void priorityChanged() {}

    @Override
    public void costChanged() {}

    @Override
    public @Nullable Belief belief() {
        return null;
    }

    @Override
    public List<Countdown> countdowns() {
        return List.of();
    }
}
