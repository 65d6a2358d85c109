/**
 * The spanning tree protocol of IEEE 802.1D-1998, clause 8. Methods bear the names and clause numbers of the standard's
 * procedures. Start at {@link loopfree.tree.stp.Stp}.
 */
@NullMarked
package loopfree.tree.stp;

import org.jspecify.annotations.NullMarked;
