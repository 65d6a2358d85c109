package loopfree.browser;

import static loopfree.browser.Page.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Networks that no story has. */
@ExtendWith(Browser.class)
class NetworksIT {
    private static final String ODD = """
            version: 1
            bridges: [{name: __proto__}, {name: constructor}, {name: 交换机}]
            hosts: [{name: <img onerror>}, {name: toString}]
            links:
              - {name: valueOf, ends: [__proto__, constructor]}
              - {ends: [constructor, __proto__]}
              - {ends: [交换机, 交换机]}
              - {ends: [__proto__], shared: false}
              - {ends: [constructor, 交换机, toString]}
              - {ends: [__proto__, <img onerror>]}
            events:
              - {at: 40, do: send, from: <img onerror>, to: toString, reply: true}
            """;

    @Test
    void oddNamesStayTextAndOddCablingIsLaidOut(Page page) {
        page.open("tree");
        page.choose("#speed", "16");
        page.openInPlaceOf("flooding", ODD);
        eventually(() -> assertThat(page.notes("received"))
                .containsExactly("<img onerror>: received 1", "toString: received 1"));
        assertThat(page.texts(".node .name"))
                .containsExactly("__proto__", "constructor", "交换机", "<img onerror>", "toString");
        assertThat(page.read(".node", "e.getAttribute('transform')")).doesNotHaveDuplicates();
        assertThat(page.texts("#stage .link")).hasSize(6);
        assertThat(page.texts("#stage .port[data-role=blocked]")).hasSize(2);
        assertThat(page.texts("img")).isEmpty();
    }

    @Test
    void aRefusedScenarioIsExplainedAndTheRunGoesOn(Page page) {
        page.open("tree");
        page.choose("#speed", "16");
        page.openInPlaceOf("flooding", "{version: 1, bridges: [{name: S1}], links: [{ends: [S1, Nowhere]}]}");
        eventually(() -> assertThat(page.text("#notice-text")).contains("Nowhere"));
        eventually(() -> assertThat(page.port("S4:1")).isEqualTo("root forwarding"));
        page.click("#dismiss");
        assertThat(page.isShown("#notice")).isFalse();
    }
}
