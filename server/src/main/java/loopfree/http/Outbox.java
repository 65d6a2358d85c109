package loopfree.http;

import java.util.concurrent.atomic.AtomicLong;

/** Counts what a socket has been given and has not yet sent, because Jetty itself would queue without bound. */
final class Outbox {
    /** Sends text, and later runs {@code done}, whether or not that worked. */
    @FunctionalInterface
    interface Socket {
        void send(String text, Runnable done);
    }

    static final long MOST_UNSENT = 256 * 1024;

    private final Socket socket;
    private final Runnable onDrained;
    private final AtomicLong unsent = new AtomicLong();
    private volatile boolean full;

    Outbox(Socket socket, Runnable onDrained) {
        this.socket = socket;
        this.onDrained = onDrained;
    }

    /** True from when it holds too much until it has sent everything. */
    boolean isFull() {
        return full && unsent.get() > 0;
    }

    void send(String text) {
        int size = text.length();
        full = unsent.addAndGet(size) > MOST_UNSENT;
        socket.send(text, () -> {
            if (unsent.addAndGet(-size) == 0 && full) {
                onDrained.run();
            }
        });
    }
}
