package loopfree.browser;

import static loopfree.browser.Page.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The two lecture versions. */
@ExtendWith(Browser.class)
class RoundsIT {
    private static void openPaused(Page page, String example, String title) {
        page.open("tree");
        page.click("#open-gallery");
        page.click("#topics [value=" + example + "]");
        eventually(() -> assertThat(page.text("#story-title")).isEqualTo(title));
        page.pauseAtTheStart();
        page.choose("#speed", "16");
    }

    private static List<String> beliefs(Page page) {
        return page.texts("#rounds tbody tr:last-child td span");
    }

    private static void nextRound(Page page, int number) {
        page.click("#next-round");
        eventually(() -> {
            assertThat(page.texts("#rounds tbody tr")).hasSize(number + 1);
            assertThat(page.status()).isEqualTo("paused");
        });
    }

    @Test
    void theSixSwitchesAreSteppedThroughRoundByRound(Page page) {
        openPaused(page, "six-switches-rounds", "Six switches, round by round");
        assertThat(beliefs(page)).containsExactly("A, 0", "B, 0", "C, 0", "D, 0", "E, 0", "F, 0");
        nextRound(page, 1);
        assertThat(beliefs(page)).containsExactly("A, 0", "B, 0", "A, 1", "C, 1", "A, 1", "B, 1");
        nextRound(page, 2);
        assertThat(beliefs(page)).containsExactly("A, 0", "A, 2", "A, 1", "A, 2", "A, 1", "B, 1");
        nextRound(page, 3);
        assertThat(beliefs(page)).containsExactly("A, 0", "A, 2", "A, 1", "A, 2", "A, 1", "A, 3");
        assertThat(page.text("#caption")).contains("Round 3:", "(A, 2, D)");

        page.click("#layers summary");
        page.click("#layers [value=sender-first]");
        page.click("#layers [value=short-ids]");
        page.click("#layers summary");
        eventually(() -> assertThat(page.text("#caption")).contains("(4, 1, 2)"));
        assertThat(page.text("#log")).contains("(4, 1, 2)").doesNotContain("(A, ");

        page.click("#rounds tbody tr:nth-child(2) button");
        eventually(() -> assertThat(beliefs(page)).containsExactly("1, 0", "2, 0", "1, 1", "3, 1", "1, 1", "2, 1"));
        assertThat(page.texts("#stage .card")).contains("(3, 1, 1)");
        page.click(Page.node("D"));
        eventually(() -> assertThat(page.texts("#inspector .offers thead th"))
                .startsWith("offer", "sender", "root", "distance"));
    }

    @Test
    void anOddCycleLightsUpWhenItIsFound(Page page) {
        openPaused(page, "odd-ring-cycles", "An odd cycle");
        nextRound(page, 1);
        nextRound(page, 2);
        assertThat(page.texts("#stage .band.cycle")).isEmpty();

        nextRound(page, 3);
        assertThat(page.read("#stage .band.cycle", "e.dataset.name"))
                .containsExactlyInAnyOrder("L1", "L2", "L3", "L4", "L5");
        assertThat(page.notes("cycle")).containsExactly("B3:2: odd cycle 5 hops");
        assertThat(page.text("#lead")).isEqualTo("Round 3: B3 finds an odd cycle, and blocks port 2.");
    }
}
