/** The election as lectures teach it: in rounds, with every hop counting 1, and nothing around it. */
@NullMarked
package loopfree.tree.textbook;

import org.jspecify.annotations.NullMarked;
