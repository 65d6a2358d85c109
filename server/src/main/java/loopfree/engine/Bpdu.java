package loopfree.engine;

/** A message between neighbouring bridges. It is never relayed, and hosts ignore it. */
public non-sealed interface Bpdu extends Payload {
    @Override
    default int bytes() {
        return 64;
    }

    /** Whether it says nothing that the port's previous BPDU did not. Only the playback asks. */
    boolean repeats(Bpdu previous);
}
