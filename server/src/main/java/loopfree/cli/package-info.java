/** The command line. Start at {@link loopfree.cli.Main}. */
@NullMarked
package loopfree.cli;

import org.jspecify.annotations.NullMarked;
