package loopfree.browser;

import static loopfree.browser.Page.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Browser.class)
class InspectorIT {
    private static String why(Page page) {
        return page.text("#inspector").replace('\u00a0', ' ');
    }

    @Test
    void aBpduAndThenAPortGiveTheirReasonsInMidElection(Page page) {
        page.open("tree");
        page.pauseAtTheStart();
        page.click("#stage .bpdus .shape");
        eventually(() -> assertThat(why(page))
                .contains("BPDU from S1:1", "Root path cost", "Forward delay", "S2 takes S1 for the root"));

        page.advanceUntil(() -> page.port("S4:1").startsWith("root"));
        page.click("#stage .port[data-name='S4:1'] .badge");
        eventually(() -> assertThat(why(page)).contains("Why port 1 is the root port", "the only way to S2"));
        page.click("#stage .port[data-name='S4:2'] .badge");
        eventually(() -> assertThat(why(page)).contains("Why port 2 is designated", "a lower root ID, S2 against S3"));
        assertThat(page.texts("#inspector mark")).containsExactly("S232768 · …02", "S332768 · …03");

        page.advanceUntil(() -> page.port("S4:2").startsWith("blocked"));
        page.click(Page.node("S4"));
        eventually(() -> assertThat(why(page)).contains("Why port 2 is blocked", "What happened at S4"));
        assertThat(page.texts("#inspector mark.wins")).containsExactly("S232768 · …02", "19");
    }

    @Test
    void aFrameShowsItsJourneyAndARowItsOrigin(Page page) {
        page.open("flooding");
        page.pauseAtTheStart();
        page.advanceUntil(() -> !page.table("S1").isEmpty());
        page.click("#stage .data .frame rect");
        eventually(() -> assertThat(why(page)).contains("02:00:00:01:00:01", "B, C, D", "S3 floods A→B", "✕ C hears"));

        page.click(".table[data-name='S1'] .row");
        eventually(() -> assertThat(why(page)).contains("The last frame from A came in on port 1", "300 s"));
        page.click(Page.link("S1-S2"));
        eventually(() -> assertThat(why(page)).contains("Cable · 100 Mb/s · 1 ms", "On it now"));
    }
}
