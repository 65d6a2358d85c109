package loopfree.browser;

import static loopfree.browser.Page.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import loopfree.capture.Tshark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Two protocols side by side, and their captures. */
@ExtendWith(Browser.class)
class CompareIT {
    @Test
    void stpAgainstRstpShowsBothOutagesAndCountsAndCapturesThem(Page page, @TempDir Path folder) throws Exception {
        page.open("tree");
        page.click("#open-gallery");
        page.click("#topics [value$='stp-against-rstp']");
        eventually(() -> assertThat(page.texts(".score .outage b")).containsExactly("No outage", "No outage"));
        page.click("#play");
        eventually(() -> assertThat(page.status()).isEqualTo("paused"));
        // The timeline grows until the server has looked ahead to the end.
        eventually(() -> {
            page.type("#timeline", Keys.END);
            assertThat(page.status()).isEqualTo("nothing left to happen");
        });

        assertThat(page.texts(".score .outage b")).containsExactly("Outage: 48.1 s", "Outage: 0.2 s");
        List<String> counts = page.texts(".score .messages b");
        page.click("#open-sharing");
        page.downloadInto(folder);
        List<String> protocols = List.of("stp", "rstp");
        for (int side = 0; side < 2; side++) {
            page.choose("#capture-protocol", protocols.get(side));
            page.click("#save-capture");
            Path file = folder.resolve("STP-against-RSTP-" + protocols.get(side) + ".pcapng");
            eventually(() -> assertThat(file).isNotEmptyFile());
            assertThat(Tshark.read(file, List.of("stp.version")))
                    .filteredOn(packet -> !packet.isEmpty())
                    .hasSize(Integer.parseInt(counts.get(side).replace(",", "")))
                    .extracting(packet -> packet.get("stp.version"))
                    .containsOnly(side == 0 ? "0" : "2");
        }

        String link = page.read("#share-link", "e.value").get(0);
        page.click("#sharing .close");
        page.click("#compare");
        eventually(() -> assertThat(page.isShown("#rival-stage")).isFalse());
        page.open(link.substring(link.indexOf('#') + 1));
        eventually(() -> assertThat(page.isShown("#rival-stage")).isTrue());
        assertThat(page.texts(".score .messages b")).isEqualTo(counts);
    }

    @Test
    void probesAreOfferedAndUndoAndAReloadKeepTheComparison(Page page) {
        page.open("storm", 390, 844);
        page.pauseAtTheStart();
        page.click("#compare");
        page.click("#add-probes");
        eventually(() -> assertThat(page.texts(".score .outage small")).containsOnly("1 probe sent"));
        assertThat(page.box("#rival-stage").y).isGreaterThan(page.box("#first-caption").y);

        page.click("#undo");
        eventually(() -> assertThat(page.isShown("#add-probes")).isTrue());
        page.reload();
        eventually(() -> assertThat(page.isShown("#rival-stage")).isTrue());
        assertThat(page.read(".score select", "e.value")).containsExactly("none", "stp");
    }

    @Test
    void theInspectorShowsTheBytesThatTheSecondSidesCaptureHolds(Page page, @TempDir Path folder) throws Exception {
        page.open("tree");
        page.pauseAtTheStart();
        page.click("#compare");
        page.click("#rival-stage .link");
        page.click("#inspector section:last-child button");
        eventually(() -> assertThat(page.text("#inspector")).contains("Under RSTP", "Its bytes"));
        String shown = page.text("#inspector .bytes p").replaceAll("(?m)^\\w{4}|  \\S*$|\\s", "");

        page.click("#open-sharing");
        page.downloadInto(folder);
        page.choose("#capture-protocol", "rstp");
        page.click("#save-capture");
        Path file = folder.resolve("Tree-formation-rstp.pcapng");
        eventually(() -> assertThat(file).isNotEmptyFile());
        assertThat(shown).hasSize(120).startsWith("0180c2000000");
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(file))).contains(shown);
    }
}
