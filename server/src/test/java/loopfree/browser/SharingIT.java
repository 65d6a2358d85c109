package loopfree.browser;

import static loopfree.browser.Page.eventually;
import static loopfree.browser.Page.node;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import loopfree.formats.ScenarioReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.chrome.ChromeDriver;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Links and downloads. */
@ExtendWith(Browser.class)
class SharingIT {
    private static final String HOSTILE = "<img onerror=alert(1)>";

    @Test
    void aLinkOpensTheSameMomentInAnotherBrowser(Page page, ServerProcess server) {
        page.open("recovery");
        page.use(node("S1"), "Switch off");
        eventually(() -> assertThat(page.port("S2:1")).isEqualTo("disabled disabled"));
        page.drag(node("S1"), 60, 20);
        page.click("#open-sharing");
        eventually(() -> assertThat(page.isShown("#sharing")).isTrue());
        eventually(() -> assertThat(page.status()).isEqualTo("paused"));
        String link = page.read("#share-link", "e.value").get(0);

        ChromeDriver driver = Chromium.start();
        try {
            Page second = new Page(driver, server.address());
            second.open(link.substring(link.indexOf('#') + 1));
            eventually(() -> assertThat(stateOf(second)).isEqualTo(stateOf(page)));
            assertThat(slant(second)).as("S1 is still off centre").isGreaterThan(40);
            assertThat(second.takeConsoleErrors()).isEmpty();
        } finally {
            driver.quit();
        }
    }

    @Test
    void aCutOffLinkIsRefusedAndThePageStillOpens(Page page) {
        page.open("s=1.eJxtUkFuwjAQ");
        eventually(() -> assertThat(page.text("#notice-text")).contains("damaged or cut off"));
    }

    @Test
    void downloadsHoldTheWholeNetworkAndNamesStayText(Page page, @TempDir Path folder) throws Exception {
        String scenario = """
                title: "</title><script>/a"
                bridges: [{name: %1$s, x: 0, y: 0}, {name: S2, x: 500, y: 0}, {name: S3, x: 1000, y: 0}]
                links: [{ends: [%1$s, S2]}, {ends: [S2, S3]}]
                """.formatted(HOSTILE);
        page.open("tree");
        page.type("#file", Files.writeString(folder.resolve("given"), scenario).toString());
        eventually(() -> assertThat(page.port("S3:1")).startsWith("root"));
        page.read(".zoom [aria-label='Zoom out']", "[1, 2, 3].map(() => e.click())");
        eventually(() ->
                assertThat(page.texts("#stage .port")).as("ports from afar").isEmpty());
        page.click("#open-sharing");
        page.downloadInto(folder);

        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(download(page, folder, "svg").toFile());
        List<Node> elements = nodes(svg.getElementsByTagName("*"));
        assertThat(elements)
                .map(Node::getNodeName)
                .isSubsetOf("svg", "title", "g", "rect", "circle", "path", "text", "tspan");
        assertThat(nodes(svg.getElementsByTagName("text")))
                .map(Node::getTextContent)
                .anyMatch(text -> text.startsWith("<img onerror"))
                .filteredOn(text -> text.matches("[RD]"))
                .as("every port's role")
                .hasSize(4);

        BufferedImage png = ImageIO.read(download(page, folder, "png").toFile());
        assertThat(png.getWidth()).isGreaterThanOrEqualTo(2400);
        assertThat(png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
                .as("a root port's blue, which only a style sheet gives it")
                .containsAnyOf(0xff0072b2);

        String yaml = Files.readString(download(page, folder, "yaml"));
        assertThat(ScenarioReader.read(yaml)).isEqualTo(ScenarioReader.read(scenario));
        assertThat(page.texts("img")).isEmpty();
    }

    private static List<Object> stateOf(Page page) {
        return List.of(
                page.text("#status, #lead, #log"),
                page.read("#timeline", "e.ariaValueNow"),
                page.read("#layers input", "e.checked"),
                page.texts("#stage .node"),
                page.read("#stage .port", "[e.dataset.name, e.dataset.role, e.dataset.state]"));
    }

    /** How much nearer S1 is to S3 than to S2, in pixels. */
    private static int slant(Page page) {
        return 2 * page.box(node("S1")).x - page.box(node("S2")).x - page.box(node("S3")).x;
    }

    private static Path download(Page page, Path folder, String extension) {
        page.click("#save-" + extension);
        Path file = folder.resolve("title-script-a." + extension);
        eventually(() -> assertThat(file).isNotEmptyFile());
        return file;
    }

    private static List<Node> nodes(NodeList list) {
        return IntStream.range(0, list.getLength()).mapToObj(list::item).toList();
    }
}
