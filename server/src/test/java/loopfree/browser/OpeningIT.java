package loopfree.browser;

import static java.nio.charset.StandardCharsets.UTF_16;
import static loopfree.browser.Page.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The ways to get another network on the screen. */
@ExtendWith(Browser.class)
class OpeningIT {
    @Test
    void anExampleAndAGeneratedNetworkOpen(Page page) {
        page.open("tree");
        page.click("#open-gallery");
        page.click("#topics [value=direct-failure-30s]");
        eventually(() -> assertThat(page.text("#story-title")).isEqualTo("Direct failure: 30 s"));
        assertThat(page.time()).isGreaterThanOrEqualTo(70);
        page.choose("#speed", "16");
        eventually(() -> assertThat(page.port("S3:2")).startsWith("root"));

        page.click("#open-gallery");
        page.choose("#shape", "grid");
        page.type("#size", Keys.chord(Keys.CONTROL, "a") + "6" + Keys.ENTER);
        eventually(() -> assertThat(page.text("#story-title")).isEqualTo("Grid of 6 bridges"));
        eventually(
                () -> assertThat(page.texts("#stage .port[data-role=blocked]")).hasSize(2));
        assertThat(names(page)).isEqualTo("S1 S2 S3 S4 S5 S6 A B");
    }

    @Test
    void aFileIsChosenDroppedOrPastedAndARefusedOneChangesNothing(Page page, @TempDir Path folder) throws IOException {
        page.open("tree");
        page.type(
                "#file",
                Files.writeString(folder.resolve("lab.yaml"), "bridges: [Büro, 核心]", UTF_16)
                        .toString());
        eventually(() -> assertThat(names(page)).isEqualTo("Büro 核心"));
        assertThat(page.text("#story-title")).isEqualTo("lab");

        page.type(
                "#file",
                Files.writeString(folder.resolve("bad.yaml"), "bridges: [S1]\nlinks: [{ends: [S1, S9]}]")
                        .toString());
        eventually(() -> assertThat(page.text("#notice-text")).contains("bad.yaml", "line 2", "S9"));
        assertThat(page.takeConsoleErrors()).singleElement().asString().contains("api/read", "400");
        assertThat(names(page)).isEqualTo("Büro 核心");

        hand(page, "drop", "data.items.add(new File([new Uint8Array(33 << 20)], 'big.gns3project'))");
        eventually(() -> assertThat(page.text("#notice-text")).contains("limit of 32 MB", ".gns3 file"));

        hand(page, "drop", "for (const name of 'xy') data.items.add(new File([`bridges: [${name}]`], name))");
        eventually(() -> assertThat(names(page)).isEqualTo("x"));
        assertThat(page.texts("#notes li")).contains("Of the 2 files, only x was opened.");

        hand(page, "paste", "data.setData('text/plain', 'bridges: [Pasted]')");
        eventually(() -> assertThat(names(page)).isEqualTo("Pasted"));
    }

    private static String names(Page page) {
        return page.text("#stage .node .name");
    }

    /** WebDriver can neither drag from the desktop nor fill the clipboard. */
    private static void hand(Page page, String event, String filling) {
        page.read("#stage", """
                ((data) => {
                  %s;
                  const event = new Event('%s', {bubbles: true, cancelable: true});
                  e.dispatchEvent(Object.assign(event, {dataTransfer: data, clipboardData: data}));
                })(new DataTransfer())""".formatted(filling, event));
    }
}
