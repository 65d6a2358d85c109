/** The spanning tree protocols, each behind {@link loopfree.engine.TreeProtocol}, and the election that they share. */
@NullMarked
package loopfree.tree;

import org.jspecify.annotations.NullMarked;
