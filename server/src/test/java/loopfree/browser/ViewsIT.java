package loopfree.browser;

import static loopfree.browser.Page.eventually;
import static loopfree.browser.Page.link;
import static loopfree.browser.Page.node;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;

/** The views, and the stage's camera. */
@ExtendWith(Browser.class)
class ViewsIT {
    private static final String TRIANGLE = """
            bridges: [S1, S2, {name: S3, static: {D: 4}, ports: {2: {name: Gi0/2}}}]
            hosts: [A, B, C, D]
            links:
              - {name: L12, ends: ["S1:1", "S2:1"]}
              - {name: L13, ends: ["S1:2", "S3:1"]}
              - {name: L23, ends: ["S2:2", "S3:2"]}
              - {name: LA, ends: ["S2:3", A]}
              - {name: Hub, ends: ["S3:3", B, C]}
              - {name: LD, ends: ["S3:4", D]}
            """;

    @Test
    void eachViewDrawsItsAnswerAndFollowsTheRun(Page page) {
        play(page, TRIANGLE, link("L23"));
        page.awaitEnd();

        view(page, "tree", "5 of 6 links; 1 port blocked");
        eventually(() -> assertThat(names(page, "#second-stage .link"))
                .containsExactlyInAnyOrder("L12", "L13", "LA", "Hub", "LD"));
        assertThat(page.box("#second-stage .root").y).isLessThan(page.box("#second-stage [data-name=S2]").y);

        view(page, "bridge", "S1 believes it is the root");
        page.choose("[name=bridge]", "S3");
        eventually(() -> assertThat(page.notes("tag"))
                .containsExactly("S3:1: heard: root S1 cost 0 from S1", "S3:2: heard: root S1 cost 19 from S2"));
        assertThat(page.texts("#stage .port .number")).containsExactly("1", "Gi0/2", "3", "4");
        assertThat(page.table("S3")).containsExactly("D 4 static");
        assertThat(page.read("#stage .links", "getComputedStyle(e).display")).containsExactly("none");

        view(page, "table", "S3 knows 1 of 4 hosts");
        assertThat(page.text("#view-table td")).isEqualTo("A unknown B unknown C unknown D 4, static");
        page.choose("[name=by]", "port");
        assertThat(page.text("#view-table td")).isEqualTo("1 – 2 (Gi0/2) – 3 – 4 D (static)");

        view(page, "collision", "6 collision domains");
        assertThat(page.notes("tag")).hasSize(6).contains("L23: CD 3", "Hub: CD 5");
        view(page, "broadcast", "1 broadcast domain");
        assertThat(names(page, ".band.shade-0")).hasSize(6);

        view(page, "load", "Busiest link: 5 of 6 pairs");
        assertThat(page.notes("tag")).contains("L12: 3 pairs", "L23: 0 pairs", "Hub: 5 pairs");

        view(page, "path", "4 links; the shortest has 3");
        assertThat(names(page, ".band.taken")).containsExactly("LA", "L12", "L13", "LD");
        assertThat(names(page, ".band.shortest")).containsExactly("LA", "L23", "LD");
        page.choose("#protocol", "none");
        eventually(() -> assertThat(page.text("#view-figure")).isEqualTo("No single path"));
        assertThat(names(page, ".band.taken")).isEmpty();

        page.click("#view-close");
        assertThat(names(page, ".band")).isEmpty();
    }

    @Test
    void aLargeNetworkShowsNamesFromAfarAndPortsFromNear(Page page) {
        play(page, grid(), node("N99"));
        // 180 links, of which a tree keeps 99.
        page.awaitEnd();
        assertThat(names(page, "#stage .stops path")).hasSize(81);
        assertThat(names(page, "#stage .root")).containsExactly("N55");
        assertThat(names(page, "#stage .port")).isEmpty();
        assertThat(page.box(node("N55") + " .name").height).isGreaterThan(11);
        Rectangle fitted = page.box(node("N55"));

        page.click(".canvas .zoom-in");
        page.type(".canvas .zoom-in", "++");
        eventually(() -> assertThat(page.port("N55:1")).isEqualTo("designated forwarding"));
        assertThat(page.port("N0:1")).isEmpty();

        int before = page.box(node("N55")).x;
        page.type(".canvas .zoom-in", Keys.ARROW_LEFT);
        assertThat(page.box(node("N55")).x - before).isCloseTo(80, within(1));
        page.drag("#stage", -200, 0);
        assertThat(page.box(node("N55")).x - before).isCloseTo(-120, within(2));

        page.click(".canvas .zoom-fit");
        assertThat(page.box(node("N55"))).isEqualTo(fitted);
    }

    private static String grid() {
        String bridges = IntStream.range(0, 100)
                .mapToObj(i -> "{name: N" + i + ", x: " + i % 10 * 200 + ", y: " + i / 10 * 120
                        + (i == 55 ? ", priority: 0}" : "}"))
                .collect(Collectors.joining(", "));
        String links = IntStream.range(0, 90)
                .mapToObj(i -> cable(i, i + 10) + ", " + cable(i + i / 9, i + i / 9 + 1))
                .collect(Collectors.joining(", "));
        return "{timers: {maxAge: 40, forwardDelay: 21}, bridges: [" + bridges + "], links: [" + links + "]}";
    }

    private static String cable(int from, int to) {
        return "{ends: [N" + from + ", N" + to + "]}";
    }

    private static void play(Page page, String scenario, String landmark) {
        page.open("flooding");
        page.choose("#speed", "16");
        page.openInPlaceOf("tree", scenario);
        eventually(() -> assertThat(page.texts(landmark)).isNotEmpty());
    }

    private static void view(Page page, String id, String figure) {
        page.click("#views summary");
        page.click("#views [value=" + id + "]");
        eventually(() -> assertThat(page.text("#view-figure")).isEqualTo(figure));
    }

    private static List<String> names(Page page, String selector) {
        return page.read(selector, "e.dataset.name");
    }
}
