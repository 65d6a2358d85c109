package loopfree.browser;

import static loopfree.browser.Page.eventually;
import static loopfree.browser.Page.node;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** The lanes under the timeline, and the log. */
@ExtendWith(Browser.class)
class HistoryIT {
    @Test
    void lanesShowThePortsThatMatterThenThoseSelectedThenAll(Page page) {
        page.open("recovery");
        eventually(() -> assertThat(page.read(".lane[data-name='S3:2'] .span", "e.dataset.state"))
                .containsExactly("listening", "blocking", "listening", "learning", "forwarding"));
        assertThat(page.text(".lane[data-name='S3:2'] [data-state=blocking] text"))
                .isEqualTo("blocking");
        assertThat(lanes(page)).hasSize(3);
        assertThat(page.texts("#timeline .marks text")).contains("S1-S3 goes silent");

        page.click(node("S2"));
        eventually(() -> assertThat(lanes(page)).containsExactly("S2:1", "S2:2", "S2:3"));
        page.click("#all-lanes");
        assertThat(lanes(page)).containsExactly("S2:1", "S2:2", "S2:3", "S1:1", "S1:2", "S3:1", "S3:2", "S3:3");
    }

    @Test
    void theLogIsFilteredAndALineGoesToItsMoment(Page page) {
        page.open("recovery");
        page.click("#play");
        eventually(() -> assertThat(page.status()).isEqualTo("paused"));
        page.choose("#log-kind", "tree");
        assertThat(page.read("#log li", "e.dataset.kind")).containsOnly("tree");
        page.type("#log-text", "s2:1 IS");
        List<String> lines = List.of("Port S2:1 is forwarding.", "Port S2:1 is learning.", "Port S2:1 is listening.");
        assertThat(page.texts("#log span")).isEqualTo(lines);

        page.click("#log li:first-child button");
        eventually(() -> assertThat(page.time()).isEqualTo(30));
        page.type("#log li:first-child button", "" + Keys.DOWN + Keys.ENTER);
        eventually(() -> assertThat(page.time()).isEqualTo(15));
        assertThat(page.port("S2:1")).isEqualTo("root learning");
        assertThat(page.texts("#log span")).isEqualTo(lines);
        assertThat(page.texts("#log .later span")).containsExactly("Port S2:1 is forwarding.");
    }

    private static List<String> lanes(Page page) {
        return page.read(".lane", "e.dataset.name");
    }
}
