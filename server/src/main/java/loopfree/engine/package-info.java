/**
 * The simulated network: links, hosts, and bridges that learn and relay. Start at {@link loopfree.engine.Relay}.
 *
 * <p>It has no wall clock, threads, I/O or randomness. All of its state is {@link java.io.Serializable}, which is how
 * a checkpoint copies it with no copying code in the protocols.
 */
@NullMarked
package loopfree.engine;

import org.jspecify.annotations.NullMarked;
