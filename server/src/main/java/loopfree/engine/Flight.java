package loopfree.engine;

import loopfree.scenario.End;

/** One payload crossing one link. */
public final class Flight extends Task {
    private final long id;
    private final Link link;
    final Endpoint sender;
    private final Payload payload;
    private final long departs;
    private final long arrives;
    private final boolean routine;
    private final boolean doomed;

    Flight(long id, Link link, Endpoint sender, Payload payload, long departs, boolean routine) {
        this.id = id;
        this.link = link;
        this.sender = sender;
        this.payload = payload;
        this.departs = departs;
        this.arrives = departs + link.crossingTime(payload);
        this.routine = routine;
        this.doomed = link.status() == Link.Status.SILENT;
    }

    public long id() {
        return id;
    }

    public String link() {
        return link.name();
    }

    public End from() {
        return sender.end();
    }

    public Payload payload() {
        return payload;
    }

    public long departs() {
        return departs;
    }

    public long arrives() {
        return arrives;
    }

    /** A hello that repeats the last, or a repeated probe. */
    public boolean isRoutine() {
        return routine;
    }

    /** It left on a silent link, and is lost halfway. */
    public boolean isDoomed() {
        return doomed;
    }

    long ends() {
        return doomed ? (departs + arrives + 1) / 2 : arrives;
    }

    @Override
    void run() {
        link.land(this);
    }
}
