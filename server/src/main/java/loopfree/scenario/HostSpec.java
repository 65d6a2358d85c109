package loopfree.scenario;

import org.jspecify.annotations.Nullable;

/** A host, which is on one link at most. */
public record HostSpec(String name, Mac mac, @Nullable Position position) {}
