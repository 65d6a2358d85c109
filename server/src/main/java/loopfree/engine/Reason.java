package loopfree.engine;

import java.io.Serializable;

/** Why a port has its role, in the terms of the protocol that gave it. */
public interface Reason extends Serializable {}
