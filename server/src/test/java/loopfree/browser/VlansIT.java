package loopfree.browser;

import static loopfree.browser.Page.eventually;
import static loopfree.browser.Page.link;
import static loopfree.browser.Page.node;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;

/** VLANs, and the faults that labs set. */
@ExtendWith(Browser.class)
class VlansIT {
    @Test
    void eachVlanBlocksAnotherPortAndTheChoiceTravelsInALink(Page page) {
        openPaused(page, "a-tree-per-vlan", "D");
        assertThat(page.notes("vlan"))
                .contains("L2: trunk 10, 20 forwards 10 blocks 20", "L3: trunk 10, 20 forwards 20 blocks 10");
        assertThat(page.text("#stage .root")).contains("root of VLAN 10", "root of VLAN 20");

        page.choose("#vlan", "10");
        assertThat(names(page, ".port[data-state=blocking]")).containsExactly("S3:2");
        assertThat(names(page, ".node.outside")).containsExactly("B", "D");
        page.choose("#vlan", "20");
        assertThat(names(page, ".port[data-state=blocking]")).containsExactly("S3:1");

        page.click(node("S3"));
        assertThat(page.text("#inspector .subtitle")).startsWith("32788 (32768 + VLAN 20)");
        page.choose("#priority", "0");
        eventually(() -> assertThat(page.text("#inspector .subtitle")).startsWith("20 (0 + VLAN 20)"));
        page.choose("#vlan", "10");
        assertThat(page.text("#inspector .subtitle")).startsWith("32778");

        page.click("#open-sharing");
        eventually(() -> assertThat(page.isShown("#sharing")).isTrue());
        String address = page.read("#share-link", "e.value").get(0);
        page.press(Keys.ESCAPE);
        page.choose("#vlan", "");
        page.open(address.substring(address.indexOf('#') + 1));
        eventually(() -> assertThat(page.read("#vlan", "e.value")).containsExactly("10"));
    }

    @Test
    void aGuardTripsAndALinkGoesOneWay(Page page) {
        openPaused(page, "bpdu-guard", "Rogue");
        page.type("#timeline", Keys.HOME);
        eventually(() -> assertThat(page.notes("guard")).containsExactly("S3:3: BPDU guard"));
        assertThat(page.isShown("#vlan")).isFalse();
        page.advanceUntil(() -> page.isShown(".shield.tripped"));
        assertThat(page.notes("guard")).containsExactly("S3:3: shut by BPDU guard");
        assertThat(page.port("S3:3")).isEqualTo("disabled disabled");
        page.click("#stage .port[data-name='S3:3'] .badge");
        assertThat(page.text("#inspector")).contains("BPDU guard has tripped");

        page.type(link("L3"), Keys.ENTER);
        page.click("#move summary");
        assertThat(page.texts("#move button")).containsExactly("S2→S3 only", "S3→S2 only");
        page.click("#move button:last-child");
        eventually(() -> assertThat(page.notes("fault")).anyMatch(note -> note.startsWith("L3: S3→S2 only")));
    }

    @Test
    void aPortIsPutInAVlanAndABridgeOutsideItHasNoTable(Page page) {
        page.open("flooding");
        page.pauseAtTheStart();
        List<String> bridges = names(page, ".node.bridge");
        page.click("#build");
        page.click(node(bridges.get(0)));
        page.type("#settings [name=vlan-1]", "0\n");
        eventually(() -> assertThat(page.texts("#vlan option")).containsExactly("All VLANs", "VLAN 1", "VLAN 10"));
        assertThat(names(page, ".table")).hasSameSizeAs(bridges);
        page.choose("#vlan", "10");
        assertThat(names(page, ".table")).containsExactly(bridges.get(0));
    }

    @Test
    void aFrameThatLiesOverAHostLeavesItTheTap(Page page) {
        page.open("flooding");
        page.pauseAtTheStart();
        page.advanceUntil(() -> page.isShown(".data .frame"));
        page.read(
                ".data .frame > rect",
                "e.setAttribute('transform', document.querySelector('.node.host').getAttribute('transform'))");
        String host = names(page, ".node.host").get(0);
        Rectangle box = page.box(node(host));
        String middle = (box.x + box.width / 2) + ", " + (box.y + box.height / 2);
        assertThat(page.read(".data", "e.contains(document.elementFromPoint(" + middle + "))"))
                .contains("true");
        page.click(node(host));
        assertThat(page.text("#tools-title")).startsWith("From " + host);
    }

    private static void openPaused(Page page, String example, String landmark) {
        page.open("flooding");
        page.click("#open-gallery");
        page.click("#topics [value='labs/" + example + "']");
        eventually(() -> assertThat(page.time()).isGreaterThanOrEqualTo(70));
        eventually(() -> assertThat(page.texts(node(landmark))).isNotEmpty());
        page.click("#play");
        eventually(() -> assertThat(page.status()).isEqualTo("paused"));
    }

    private static List<String> names(Page page, String selector) {
        return page.read("#stage " + selector, "e.dataset.name");
    }
}
