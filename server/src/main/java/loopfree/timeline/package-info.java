/**
 * A run that can be watched. The {@link loopfree.timeline.Scout} runs ahead and cuts it into beats, the
 * {@link loopfree.timeline.Chronicle} keeps those and the checkpoints, and the {@link loopfree.timeline.Playback}
 * follows behind and makes snapshots and deltas. None of it reads a wall clock.
 */
@NullMarked
package loopfree.timeline;

import org.jspecify.annotations.NullMarked;
