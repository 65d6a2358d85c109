package loopfree.tree.rstp;

import java.io.Serializable;

/** A state machine (17.16). A state that the standard leaves at once, unconditionally, is just a method. */
interface Machine extends Serializable {
    /** Makes one transition, and says whether there was one to make. */
    boolean step();
}
