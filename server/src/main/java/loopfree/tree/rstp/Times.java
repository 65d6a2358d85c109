package loopfree.tree.rstp;

import java.io.Serializable;
import loopfree.scenario.Time;
import loopfree.scenario.Timers;

/** The four timer values that travel with an offer (17.19.22). */
record Times(long messageAge, long maxAge, long helloTime, long forwardDelay) implements Serializable {
    /** BridgeTimes (17.18.4): what a root sends. */
    static Times of(Timers timers) {
        return new Times(0, timers.maxAge(), timers.hello(), timers.forwardDelay());
    }

    /** msgTimes (17.19.15) */
    static Times of(RstBpdu bpdu) {
        return new Times(bpdu.messageAge(), bpdu.maxAge(), bpdu.helloTime(), bpdu.forwardDelay());
    }

    /** In RSTP the message age only counts hops, at a second each. */
    Times oneHopOn() {
        return new Times(messageAge + Time.SECOND, maxAge, helloTime, forwardDelay);
    }

    boolean isTooOld() {
        return oneHopOn().messageAge > maxAge;
    }
}
