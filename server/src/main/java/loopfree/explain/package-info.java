/** The engine's notes and reasons as sentences. Start at {@link loopfree.explain.Narrator}. */
@NullMarked
package loopfree.explain;

import org.jspecify.annotations.NullMarked;
