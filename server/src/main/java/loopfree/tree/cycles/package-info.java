/** The lecture version that finds loops from distances alone, as even and odd cycles. */
@NullMarked
package loopfree.tree.cycles;

import org.jspecify.annotations.NullMarked;
