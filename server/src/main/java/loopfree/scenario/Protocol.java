package loopfree.scenario;

/** What the bridges run to break loops. */
public enum Protocol {
    NONE("none"),
    STP("stp");

    private final String key;

    Protocol(String key) {
        this.key = key;
    }

    /** Its name in files, flags and messages. */
    public String key() {
        return key;
    }
}
