package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects and results as the first release stored them. None of these files may ever change: a corrected result is excepted here, by its key and with its reason. */
class StoredProjectsIT {
    private static final List<String> NUMBERS = List.of(
            "energy",
            "exceedance",
            "turbines",
            "probes",
            "masts",
            "losses",
            "uncertainty",
            "breakdown",
            "flow_cases",
            "maps",
            "site_conditions",
            "metered",
            "trail",
            "improvements");

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"farm", "climate"})
    void aProjectGivesItsStoredResults(String name) throws IOException {
        Path project = Product.RESOURCES.resolve("format-1").resolve(name + ".yaml");
        Path stored = project.resolveSibling(name + "-results.json");
        JsonNode old = Product.parse(Files.readString(stored));

        JsonNode now = Product.run(project, out).json();

        assertThat(keys("", now)).containsAll(keys("", old).toList());
        NUMBERS.forEach(key -> assertSameNumbers(key, old.get(key), now.get(key)));
        assertThat(Product.windlass("diff", stored, out, "--json").json().toString())
                .contains(old.get("name").asText());
    }

    private static Stream<String> keys(String path, JsonNode node) {
        return node.isArray()
                ? node.valueStream().flatMap(item -> keys(path, item)).distinct()
                : Stream.concat(
                        Stream.of(path),
                        node.propertyStream().flatMap(key -> keys(path + "/" + key.getKey(), key.getValue())));
    }

    private static void assertSameNumbers(String path, JsonNode old, JsonNode now) {
        if (old.isNumber()) {
            assertThat(now.asDouble(Double.NaN))
                    .as(path)
                    .isCloseTo(old.doubleValue(), within(1e-6 * Math.max(1, Math.abs(old.doubleValue()))));
        }
        old.propertyStream()
                .forEach(key -> assertSameNumbers(path + "/" + key.getKey(), key.getValue(), now.path(key.getKey())));
        for (int i = 0; old.isArray() && i < old.size(); i++) {
            assertSameNumbers(path + "/" + i, old.get(i), now.path(i));
        }
    }
}
