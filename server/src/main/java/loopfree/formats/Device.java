package loopfree.formats;

import java.util.Optional;
import java.util.regex.Pattern;

/** What a node in another program's file is. */
enum Device {
    HUB("hub|^(lan|seg|segment)([^a-z]|$)"),
    SWITCH(
            "switch|bridge|(^|[^a-z])(sw|leaf|spine|tor)([^a-z]|$)|l2|eos|exos|cumulus|cvx|sonic|srl|n9k|nx-?os|cat9|qfx|aoscx|ftos"),
    ROUTER(
            "router|firewall|gateway|^r\\d+$|(^|[^a-z])(fw|gw|rtr|asav?|iol|iosv|vios|csr|frr|vyos|vmx|v?srx|xr[dv]|sros)([^a-z]|$)|iosxr|c(at)?8000"),
    HOST(
            "host|server|client|desktop|laptop|computer|workstation|printer|guest|^h\\d+$|(^|[^a-z])(pc|srv|vpcs|vm)([^a-z]|$)");

    private static final int LONGEST_HINT = 200;

    private final Pattern words;

    Device(String words) {
        this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
    }

    /** By the first hint that tells: a type, a symbol, an image or a name. */
    static Optional<Device> guess(String... hints) {
        for (String hint : hints) {
            String end = hint.substring(Math.max(0, hint.length() - LONGEST_HINT));
            for (Device device : values()) {
                if (!end.isEmpty() && device.words.matcher(end).find()) {
                    return Optional.of(device);
                }
            }
        }
        return Optional.empty();
    }
}
