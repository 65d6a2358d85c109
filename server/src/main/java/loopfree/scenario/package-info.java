/** A network and what happens to it, as plain values. Every time is in nanoseconds. */
@NullMarked
package loopfree.scenario;

import org.jspecify.annotations.NullMarked;
