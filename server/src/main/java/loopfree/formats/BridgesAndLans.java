package loopfree.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import loopfree.scenario.Mac;

/** The plain form that lists each bridge's LANs ({@code B1: A B}), each LAN's hosts, and who sends to whom. */
final class BridgesAndLans {
    private static final Pattern COUNT = Pattern.compile("\"?\\d++\"?");
    private static final Pattern BRIDGE = Pattern.compile("(?i)B(\\d{1,9})\\s*+:.*");

    /** A bridge's number is the end of its address, so B10 ranks after B9. */
    private static final long FIRST_MAC = 0x0200_0000_0000L;

    private final Draft draft;
    private final Map<String, Draft.Node> lans = new HashMap<>();

    private BridgesAndLans(Draft draft) {
        this.draft = draft;
    }

    static boolean matches(String head) {
        return PlainText.statements(head)
                .map(Value.Scalar::text)
                .dropWhile(COUNT.asMatchPredicate())
                .limit(1)
                .anyMatch(BRIDGE.asMatchPredicate());
    }

    static void read(String text, Draft draft) {
        PlainText.read(text, draft, new BridgesAndLans(draft)::statement);
    }

    private void statement(Value.Scalar statement) {
        String text = statement.text();
        Place place = statement.place();
        int colon = text.indexOf(':');
        List<String> words = PlainText.words(text.substring(colon + 1));
        Matcher bridge = BRIDGE.matcher(text);
        if (bridge.matches()) {
            Draft.Node node = draft.add(place.holding(text.substring(0, colon)), Device.SWITCH);
            node.mac = new Mac(FIRST_MAC + Integer.parseInt(bridge.group(1)));
            node.protocol = "textbook";
            words.forEach(lan -> attach(node.plug(lan, place), lan));
        } else if (colon >= 0) {
            String lan = text.substring(0, colon).strip();
            words.forEach(
                    host -> attach(draft.add(place.holding(host), Device.HOST).plug("", place), lan));
        } else if (words.size() == 2) {
            draft.transfers.add(new Draft.Transfer(place.holding(words.get(0)), place.holding(words.get(1))));
            draft.limits.check("events", draft.transfers.size());
        } else if (!COUNT.matcher(text).matches()) {
            // The trace flag and the counts are passed over: the lines themselves are more often right.
            throw statement.expected(
                    "a bridge's LANs (\"B1: A B\"), a LAN's hosts (\"A: H1 H2\"), a count, or a sender and receiver (\"H1 H2\")");
        }
    }

    private void attach(Draft.Port port, String name) {
        Draft.Node lan = lans.computeIfAbsent(name, key -> draft.add(port.place.holding(key), Device.HUB));
        draft.link(port.place, port, lan.plug("", port.place));
    }
}
