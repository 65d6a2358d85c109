package loopfree.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import loopfree.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlWriterTest {
    @Test
    void eachItemHasOneLine() {
        String yaml = """
                version: 1
                protocol: stp
                timers: {hello: 0.5}
                bridges:
                  - {name: S1, ports: {2: {name: Gi0/1}}, static: {A: 2}, x: 1000, y: -0.5}
                hosts:
                  - {name: A}
                links:
                  - {name: L1, ends: ["S1:2", A], delay: 0.000000001}
                events: []
                """;

        assertThat(YamlWriter.write(ScenarioReader.read(yaml))).isEqualTo(yaml);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "no",
                "null",
                "~",
                "010",
                "1e3",
                "a: b",
                "a #b",
                "- a",
                "*a",
                "<<",
                "[a, b]",
                "it's \"x\" \\n",
                "$1",
                "主机",
                "😀",
                "a\u2028b",
                "a\u00A0b",
                "a\uFFFFb",
                "a\uD800b",
                "<img onerror=alert(1)>",
                "graph {",
                "A - B",
                "---"
            })
    void anAwkwardNameComesBack(String name) {
        Scenario scenario =
                ScenarioReader.read("""
                {"title": @, "hosts": [@], "links": [{"name": @, "ends": ["S", @]}],
                 "bridges": [{"name": "S", "ports": {"1": {"name": @}}, "static": {@: 1}}]}
                """.replace("@", TextNode.valueOf(name).toString()));

        assertThat(Samples.read(YamlWriter.write(scenario)).scenario()).isEqualTo(scenario);
    }
}
