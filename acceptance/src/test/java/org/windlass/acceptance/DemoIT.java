package org.windlass.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.cli.Windlass;

class DemoIT {
    @TempDir
    static Path out;

    private static Product.Outcome run;

    @BeforeAll
    static void runDemo() {
        run = Product.run(Product.DEMO, out.resolve("first"));
    }

    @Test
    void findsTheGeneratorsTruth() throws IOException {
        JsonNode truth = Product.parse(Files.readString(Product.DEMO.resolve("truth.json")));

        assertThat(run.number("/probes/0/mean_speed_ms"))
                .isCloseTo(truth.requiredAt("/mean_speed_ms/110").doubleValue(), withinPercentage(1));
        assertThat(run.number("/turbines/19/mean_speed_ms"))
                .isCloseTo(truth.requiredAt("/mean_speed_ms/95").doubleValue(), withinPercentage(1));
        for (String key : List.of("gross_gwh", "after_wakes_gwh", "p50_gwh")) {
            assertThat(run.number("/energy/" + key)).isCloseTo(truth.get(key).doubleValue(), withinPercentage(2));
        }
        assertThat(run.err()).isEmpty();
    }

    @Test
    void flagsTheFaultsThatWerePutIn() {
        assertThat(run.out())
                .contains(
                        "range leaves out 110 records of speed_60m",
                        "stuck leaves out 204 records of speed_100m",
                        "stuck leaves out 360 records of direction_98m",
                        "stuck leaves out 5085 records of speed_80m");
    }

    @Test
    void theResultsHaveTheFixedKeysAndNothingOfThisMachine() {
        JsonNode results = run.json();
        Map.of(
                        "/exceedance/0", "years sigma_percent p75_gwh p90_gwh p99_gwh",
                        "/turbines/0", "name mean_speed_ms gross_gwh after_wakes_gwh p50_gwh",
                        "/probes/0", "name mean_speed_ms power_density_w_m2",
                        "/losses/0", "name category percent gwh",
                        "/uncertainty/0", "name source of percent",
                        "/findings/0", "level stage message",
                        "/provenance", "engine inputs options plugins")
                .forEach((pointer, keys) -> assertThat(
                                results.requiredAt(pointer).fieldNames())
                        .toIterable()
                        .contains(keys.split(" ", -1)));
        assertThat(results.get("exceedance").findValuesAsText("years")).containsExactly("1", "10", "20");
        assertThat(results.get("uncertainty").findValuesAsText("years")).containsExactly("1", "10", "20");
        assertThat(results.at("/provenance/inputs").findValuesAsText("path"))
                .contains("project.yaml", "data/mast.csv.gz", "layout.csv");
        assertThat(run.out()).doesNotContain(Product.ROOT.toString(), out.toString());
        assertThat(out.resolve("first/results.json")).content(UTF_8).isEqualTo(run.out());
    }

    @Test
    void theProbesSeriesSpansTheReference() throws IOException {
        List<String> lines = Files.readAllLines(out.resolve("first/series/hub.csv"));

        assertThat(lines).hasSize(1 + 7305 * 24).startsWith("timestamp,speed_ms,direction_deg");
        assertThat(lines.get(1)).startsWith("2004-01-01T00:00:00Z,");
        assertThat(lines.stream()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
                        .average()
                        .orElseThrow())
                .isCloseTo(run.number("/probes/0/mean_speed_ms"), within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"1, tr, Asia/Tokyo", "2, de, America/Denver", "7, ar, UTC"})
    void coresLocaleAndZoneChangeNoByte(int cores, String language, String zone)
            throws IOException, InterruptedException {
        Path folder = out.resolve(language);
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:ActiveProcessorCount=" + cores,
                        "-Duser.language=" + language,
                        "-Duser.timezone=" + zone,
                        "-cp",
                        Product.DIST.resolve("lib") + File.separator + "*",
                        Windlass.class.getName(),
                        "run",
                        ".",
                        "--no-cache",
                        "--out",
                        folder.toString())
                .directory(Product.DEMO.toFile());

        assertThat(Product.outcomeOf(command, out).out())
                .contains("Gross", "Wakes", "P50", "P90 over 10 years", "No warnings");
        for (String file : List.of("results.json", "report.html", "series/hub.csv")) {
            assertThat(folder.resolve(file))
                    .hasSameBinaryContentAs(out.resolve("first").resolve(file));
        }
    }
}
