/** Frames as real bytes, and captures of them that Wireshark opens. */
@NullMarked
package loopfree.capture;

import org.jspecify.annotations.NullMarked;
