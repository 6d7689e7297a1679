package org.windlass.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the files in sites/demo to the generator. */
class DemoSiteTest {
    private static final Path SITE = Path.of("..", "demo");

    @Test
    void committedFilesEqualAFreshGeneration() throws IOException {
        Map<String, String> fresh = Generator.files(new Seed(Generator.SEED));
        assertThat(fresh).hasSize(6);
        for (Map.Entry<String, String> file : fresh.entrySet()) {
            // By position, because a failed comparison of the texts would print megabytes.
            int difference = Arrays.mismatch(
                    read(SITE.resolve(file.getKey())).toCharArray(),
                    file.getValue().toCharArray());
            assertThat(difference)
                    .as(
                            "first differing character of %s; sites/demo/README.md says how to regenerate it",
                            file.getKey())
                    .isEqualTo(-1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"new/plain.csv", "new/packed.csv.gz"})
    void aWrittenFileReadsBack(String name, @TempDir Path folder) throws IOException {
        Generator.write(folder.resolve(name), "a,b\n1,2\n");
        assertThat(read(folder.resolve(name))).isEqualTo("a,b\n1,2\n");
    }

    @Test
    void theProjectFileStatesWhatTheTruthAssumes() throws IOException {
        String project = read(SITE.resolve("project.yaml"));
        assertThat(numbers(project, "category: [a-z-]+, percent: ")).isEqualTo(Truth.LOSSES_PERCENT);
        assertThat(numbers(project, "decay: ")).containsExactly(Park2.DECAY);
        assertThat(numbers(project, "elevation: ")).containsExactly(Site.ELEVATION_M);
        for (TurbineType type : Layout.TYPES) {
            assertThat(numbers(project, type.name() + ".csv, rotor_diameter_m: "))
                    .containsExactly(type.rotorDiameterM());
        }
    }

    @Test
    void theVaneIsIcedOnlyInFrost() throws IOException {
        List<String[]> rows = read(SITE.resolve("data/mast.csv.gz"))
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        int vaneSd = List.of(rows.get(0)).indexOf("direction_98m_sd");
        int temperature = List.of(rows.get(0)).indexOf("temperature_2m");
        assertThat(rows.stream().filter(row -> row[vaneSd].equals("0")).map(row -> Double.valueOf(row[temperature])))
                .hasSize(60 * Timeline.STEPS_PER_HOUR)
                .allMatch(celsius -> celsius < 0);
    }

    private static List<Double> numbers(String text, String before) {
        return Pattern.compile(before + "([0-9.]+)")
                .matcher(text)
                .results()
                .map(match -> Double.valueOf(match.group(1)))
                .toList();
    }

    private static String read(Path file) throws IOException {
        try (InputStream plain = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(plain) : plain) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
