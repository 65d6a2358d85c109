/** Files in and out. Text is parsed into {@code Value}s, and those are then resolved into a checked scenario. */
@NullMarked
package loopfree.formats;

import org.jspecify.annotations.NullMarked;
