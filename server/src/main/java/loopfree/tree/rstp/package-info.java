/**
 * The rapid spanning tree protocol of IEEE 802.1D-2004, clause 17. Each state machine has a file, and its states,
 * variables and procedures bear the standard's names. Start at {@link loopfree.tree.rstp.Rstp}.
 */
@NullMarked
package loopfree.tree.rstp;

import org.jspecify.annotations.NullMarked;
