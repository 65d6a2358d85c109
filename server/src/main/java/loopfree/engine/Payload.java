package loopfree.engine;

import java.io.Serializable;

/** What a link carries: a copy of a data frame, or a BPDU. */
public sealed interface Payload extends Serializable permits Copy, Bpdu {
    int bytes();
}
