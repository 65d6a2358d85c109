package loopfree.browser;

import static loopfree.browser.Page.eventually;
import static loopfree.browser.Page.link;
import static loopfree.browser.Page.node;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;

@ExtendWith(Browser.class)
class ControlsIT {
    @Test
    void buttonsKeysAndTheTimelineMoveThroughTheRun(Page page) {
        page.open("flooding");
        page.choose("#speed", "8");
        page.press(" ");
        eventually(() -> assertThat(page.status()).isEqualTo("paused"));
        page.type("#timeline", Keys.HOME);
        awaitPauseAt(page, 0);

        page.click("#next");
        awaitPauseAt(page, 1);
        assertThat(page.texts(".frame text")).containsExactly("A→B");
        page.click("#step");
        awaitPauseAt(page, 1.0011);
        assertThat(page.table("S1")).containsExactly("A 1");
        page.press(Keys.ARROW_RIGHT);
        awaitPauseAt(page, 1.0022);
        page.press(Keys.ARROW_LEFT);
        awaitPauseAt(page, 1.0011);
        page.click("#back");
        awaitPauseAt(page, 1);
        assertThat(page.table("S1")).isEmpty();

        page.drag("#timeline", page.box("#timeline").width * 2 / 5, 0);
        eventually(() -> assertThat(page.time()).isGreaterThan(2));
        page.click("#play");
        page.awaitEnd();
    }

    @Test
    void clickingTwoHostsSendsAFrameWhichCanBeUndone(Page page) {
        page.finish("flooding");
        page.click(node("C"));
        page.click(node("D"));
        eventually(() -> assertThat(page.notes("received")).contains("D: received 1"));
        page.click("#undo");
        eventually(() -> assertThat(page.text("#log")).doesNotContain("C→D"));
        assertThat(page.notes("received")).containsExactly("A: received 1", "B: received 1");
    }

    @Test
    void linksBridgesAndTheProtocolCanBeChanged(Page page) {
        page.finish("tree");
        page.use(link("S2-S4"), "Cut");
        eventually(() -> assertThat(page.port("S4:2")).isEqualTo("root forwarding"));
        assertThat(page.port("S4:1")).isEqualTo("disabled disabled");
        page.use(link("S2-S4"), "Restore");
        eventually(() -> assertThat(page.port("S4:2")).isEqualTo("blocked blocking"));
        page.use(link("S3-S4"), "Silence");
        eventually(
                () -> assertThat(page.notes("fault")).singleElement().asString().startsWith("S3-S4: silent"));

        page.click(node("S2"));
        page.choose("#priority", "4096");
        eventually(() -> assertThat(page.texts(".bridge.root .name")).containsExactly("S2"));
        page.use(node("S3"), "Switch off");
        eventually(() -> assertThat(page.texts(".bridge.off .name")).containsExactly("S3"));
        page.use(node("S3"), "Switch on");
        eventually(() -> assertThat(page.texts(".bridge.off")).isEmpty());

        page.choose("#protocol", "none");
        eventually(() -> assertThat(page.port("S4:2")).isEqualTo("none forwarding"));
    }

    @Test
    void theStageWorksByKeyboardOnAPhoneSizedScreen(Page page) {
        page.open("flooding", 390, 844);
        assertThat(page.read("html", "e.scrollWidth <= innerWidth")).containsExactly("true");
        assertThat(page.texts(".table")).hasSize(3);

        Rectangle before = page.box(node("B"));
        page.type(node("B"), Keys.chord(Keys.SHIFT, Keys.ARROW_UP));
        assertThat(page.box(node("B")).y).isLessThan(before.y);

        page.type(link("S1-S3"), Keys.ENTER);
        page.press(Keys.ENTER);
        eventually(
                () -> assertThat(page.notes("fault")).singleElement().asString().startsWith("S1-S3: cut"));

        page.click("#layers summary");
        page.click("#layers [value=tables]");
        assertThat(page.texts(".table")).isEmpty();
    }

    @Test
    void aStormsCountsStayOnAPhoneSizedStageAndItCanBeSlowed(Page page) {
        page.open("storm", 390, 844);
        page.choose("#speed", "16");
        eventually(() -> assertThat(page.status()).isEqualTo("storm, sped up"));
        String onStage = "e.getBoundingClientRect().bottom <= e.ownerSVGElement.getBoundingClientRect().bottom";
        assertThat(page.read(".note.received", onStage)).containsExactly("true", "true", "true");
        page.click("#slow");
        eventually(() -> assertThat(page.read("#slow", "e.ariaPressed")).containsExactly("true"));
        assertThat(page.status()).isEqualTo("slow motion");
    }

    @Test
    void theRunResumesAfterAServerRestart(Page page, ServerProcess server) {
        page.finish("tree");
        Rectangle placed = page.box(node("S2"));
        page.drag(node("S2"), 60, 40);
        Rectangle dragged = page.box(node("S2"));
        assertThat(dragged.x - placed.x).isBetween(57, 63);
        page.choose("#speed", "1");
        page.use(link("S2-S4"), "Cut");
        eventually(() -> assertThat(page.port("S4:2")).isEqualTo("root listening"));

        server.kill();
        eventually(() -> assertThat(page.text("#notice-text")).startsWith("Connection lost"));
        double lostAt = page.time();
        server.start();
        eventually(() -> assertThat(page.isShown("#notice")).isFalse());
        eventually(() -> assertThat(page.time()).isNotEqualTo(lostAt));
        assertThat(page.time()).isGreaterThan(lostAt - 0.1);

        page.choose("#speed", "16");
        eventually(() -> assertThat(page.port("S4:2")).isEqualTo("root forwarding"));
        assertThat(page.box(node("S2"))).isEqualTo(dragged);
        assertThat(page.takeConsoleErrors()).allMatch(error -> error.contains("WebSocket connection"));
    }

    private static void awaitPauseAt(Page page, double time) {
        eventually(() ->
                assertThat(page.text("#status, #time")).isEqualTo(String.format(Locale.ROOT, "paused %.4f s", time)));
    }
}
