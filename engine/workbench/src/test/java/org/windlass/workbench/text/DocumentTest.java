package org.windlass.workbench.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.api.InputException;
import org.windlass.host.options.Spelling;

class DocumentTest {
    private static final Document PROJECT = new Document("""
            # The site 🌬.
            format: 1
            masts:
              - name: M1 # on the plain
                sensors: &cups
                  - {column: 'a # b', height_m: 80}
              - {name: M2, sensors: *cups}
            mcp: auto
            profile:
            wake:
              method: park2
              decay: 0.09 # for land
            losses:
            - {name: Cables, percent: 2} # measured
            - name: Ice
              # from the neighbour
              percent: 1
            # The end.
            """);

    private static List<String> path(String dotted) {
        return List.of(dotted.split("\\.", -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "wake.decay|0.06|0.09 #|0.06 #",
                "wake.blockage|self-similar|for land|for land~  blockage: self-similar",
                "mcp.seed|2|mcp: auto|mcp: {method: auto, seed: 2}",
                "profile.method|none|profile:|profile: {method: none}",
                "losses.0.category|other|percent: 2}|percent: 2, category: other}",
                "losses.2|bats|percent: 1|percent: 1~- bats",
                "masts.0.exclude.0|{reason: x}|80}|80}~    exclude:~      - {reason: x}",
                "use.mast|M1|percent: 1|percent: 1~~use: {mast: M1}"
            })
    void aChangeTouchesNothingElse(String key, String yaml, String before, String after) {
        assertThat(PROJECT.set(path(key), yaml).text())
                .isEqualTo(PROJECT.text().replace(before, after.replace('~', '\n')));
    }

    @Test
    void whatIsRemovedLeavesItsCommentsBehind() {
        assertThat(PROJECT.remove(path("wake.decay")).text())
                .isEqualTo(PROJECT.text().replace("decay: 0.09 ", ""));
        assertThat(PROJECT.remove(path("losses.1")).text()).endsWith("# measured\n# from the neighbour\n# The end.\n");
        assertThat(PROJECT.remove(path("losses.0.name")).text())
                .isEqualTo(PROJECT.text().replace("name: Cables, ", ""));
    }

    @Test
    void aChangeThatAnAnchorWouldSpreadIsRefused() {
        assertThatThrownBy(() -> PROJECT.set(path("masts.0.sensors.0.height_m"), "60"))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> PROJECT.set(path("masts.1.sensors.0.height_m"), "60"))
                .isInstanceOf(InputException.class);
    }

    @Test
    void seededChangesKeepEveryComment() {
        Random random = new Random(1);
        List<String> keys = List.of(
                "wake",
                "wake.decay",
                "wake.method",
                "wake.blockage.method",
                "mcp",
                "mcp.seed",
                "profile.exponent",
                "losses.0",
                "losses.0.name",
                "use.year");
        for (int trial = 0; trial < 100; trial++) {
            Document document = PROJECT;
            for (int step = 0; step < 8; step++) {
                List<String> path = path(keys.get(random.nextInt(keys.size())));
                document = random.nextInt(3) == 0
                        ? document.remove(path)
                        : document.set(path, Spelling.yaml("a: \"b\" {" + step));
            }
            assertThat(document.text())
                    .contains(
                            "# The site",
                            "# on the plain",
                            "# for land",
                            "# measured",
                            "# from the neighbour",
                            "# The end.");
        }
    }
}
