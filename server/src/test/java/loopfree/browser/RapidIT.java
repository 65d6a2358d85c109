package loopfree.browser;

import static loopfree.browser.Page.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Browser.class)
class RapidIT {
    /** S2:2 becomes an alternate port, S2:4 a backup port, and S2:5 an edge port. */
    private static final String EVERY_ROLE = """
            protocol: rstp
            bridges: [S1, S2]
            hosts: [A]
            links: [{ends: [S1, S2]}, {ends: [S1, S2]}, {ends: [S2, S2]}, {ends: [S2, A]}]
            """;

    /** All that tells badges apart without their colour. */
    private static final String SHAPE = """
            [e.querySelector('.letter').textContent,
             e.querySelector('.badge').getAttribute('rx') === '4' ? 'angular' : 'round',
             e.querySelector('.badge').hasAttribute('transform') && 'turned',
             ...['rim', 'stop'].filter((part) => getComputedStyle(e.querySelector('.' + part)).display !== 'none'),
            ].filter(Boolean).join(' ')""";

    @Test
    void theHandshakeAndEachRoleAreDrawn(Page page) {
        page.open("flooding");
        page.openInPlaceOf("tree", EVERY_ROLE);
        eventually(() -> assertThat(page.texts("#stage .node .name")).containsExactly("S1", "S2", "A"));
        page.pauseAtTheStart();
        eventually(() -> assertThat(page.texts("#stage .card [data-handshake]")).contains("proposal"));
        assertThat(page.port("S1:1")).isEqualTo("designated discarding");
        assertThat(page.texts("#stage .arm.blocked")).isEmpty();

        page.advanceUntil(() -> page.port("S2:1").equals("root forwarding"));
        eventually(() -> assertThat(page.text("#stage .card [data-handshake]")).contains("agreement"));

        page.advanceUntil(() -> page.port("S2:5").equals("designated forwarding"));
        assertThat(page.read("#stage .port[data-name^='S2:']", SHAPE))
                .containsExactlyInAnyOrder(
                        "R round", "A angular stop", "D round", "B angular turned stop", "E round rim");
        assertThat(page.texts("#stage .link:has(.arm.blocked)")).hasSize(2);
        assertThat(page.texts("#legend span"))
                .contains("alternate", "backup", "edge", "discarding")
                .doesNotContain("listening");

        page.click("#stage .port[data-name='S2:2'] .badge");
        eventually(() -> assertThat(page.text("#inspector")).contains("Why port 2 is an alternate port"));
        page.click("#stage .port[data-name='S2:5'] .badge");
        eventually(() -> assertThat(page.text("#inspector")).contains("detected"));
    }
}
