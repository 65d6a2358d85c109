package loopfree.browser;

import static loopfree.browser.Page.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Browser.class)
class StoriesIT {
    @Test
    void floodingPlaysOnArrivalAndRowsAppearAndAgeOut(Page page) {
        page.open("");
        page.awaitMotion(".frame rect");
        page.pauseAtTheStart();
        page.advanceUntil(() -> page.table("S1").contains("A 1"));
        assertThat(page.texts(".frame text")).containsExactly("A→B", "A→B");
        page.advanceUntil(() -> page.table("S1").contains("B 2"));
        assertThat(page.texts(".frame text")).containsExactly("B→A");
        assertThat(page.table("S3")).as("the reply takes one path").containsExactly("A 1");

        page.playOut();
        assertThat(page.texts(".row")).isEmpty();
        assertThat(page.time()).isGreaterThan(300);
        assertThat(page.notes("received")).containsExactly("A: received 1", "B: received 1");
        assertThat(page.text("#lead")).isNotBlank();
        assertThat(page.text("#log")).contains("A→B", "B→A");

        page.click("#onward");
        eventually(() -> assertThat(page.text("#story-title")).isEqualTo("Loop storm"));
    }

    @Test
    void aStormMultipliesUntilStpIsTurnedOn(Page page) {
        page.open("storm");
        page.choose("#speed", "16");
        eventually(() -> assertThat(page.text("#dropped")).matches("[1-9].*"));
        assertThat(page.text("#in-flight")).matches("\\d{3,}");
        assertThat(page.text("#load")).matches("(9\\d|100)%");
        assertThat(page.notes("received")).hasSize(3).allMatch(note -> note.endsWith("duplicates"));
        Set<String> rows = new HashSet<>();
        eventually(() -> {
            rows.addAll(page.table("S2"));
            assertThat(rows).as("the row for A flaps").hasSizeGreaterThan(1);
        });
        assertThat(page.notes("queue")).isNotEmpty();

        page.choose("#speed", "1");
        page.click("#remedy");
        eventually(() -> assertThat(page.port("S1:1")).startsWith("designated"));
        page.advanceUntil(() -> page.text("#in-flight").equals("0"));
        assertThat(page.port("S1:1")).isEqualTo("designated listening");
        List<String> afterTheStorm = page.notes("received");
        page.playOut();
        assertThat(page.notes("received"))
                .as("B and C get the second broadcast, and no more duplicates")
                .containsExactlyElementsOf(afterTheStorm.stream()
                        .map(note -> note.replace("received 1", "received 2"))
                        .toList())
                .anyMatch(note -> note.startsWith("C: received 2"));
        assertThat(page.text("#in-flight")).isEqualTo("0");
        assertThat(page.texts("#stage .port[data-role=blocked]")).hasSize(2);
        assertThat(page.isShown("#remedy")).isFalse();
    }

    @Test
    void claimsGiveWayAndPortsOpenInSteps(Page page) {
        page.open("tree");
        page.awaitMotion(".bpdu .shape");
        page.pauseAtTheStart();
        assertThat(page.texts(".bridge.root .name")).hasSize(4);
        assertThat(page.texts(".card")).hasSize(8).anyMatch(card -> card.contains("root S4"));
        page.advanceUntil(() -> page.port("S2:1").equals("root listening"));
        page.advanceUntil(() -> page.port("S2:1").equals("root learning"));
        assertThat(page.texts(".ring[data-name='S2:1']")).hasSize(1);

        page.playOut();
        assertThat(page.texts(".bridge.root .name")).containsExactly("S1");
        assertThat(page.port("S4:1")).isEqualTo("root forwarding");
        assertThat(page.port("S4:2")).isEqualTo("blocked blocking");
        assertThat(page.text(Page.node("S4"))).contains("root S1 · cost 38");
    }

    @Test
    void aSilentLinkTimesOutAndTheOutageIsStated(Page page) {
        page.open("recovery");
        assertThat(page.port("S3:2")).isEqualTo("blocked blocking");
        page.awaitMotion(".dot.frame");
        page.choose("#speed", "2");
        eventually(() -> assertThat(page.notes("timer")).anyMatch(note -> note.startsWith("S3:1: max age")));
        assertThat(page.notes("fault")).containsExactly("S1-S3: silent since 91.75 s");
        eventually(() -> assertThat(page.text(".stream .headline")).startsWith("Down for"));
        page.choose("#speed", "16");

        eventually(() -> assertThat(page.text(".stream .headline")).matches("Outage: (4[89]|5[01]) s"));
        assertThat(page.port("S3:2")).isEqualTo("root forwarding");
    }
}
