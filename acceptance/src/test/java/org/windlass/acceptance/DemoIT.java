package org.windlass.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        // Behind the forest the generator's boundary layers are deeper than the wind atlas's.
        List<String> behindTheForest = List.of("T03", "T04", "T05");
        for (JsonNode turbine : run.json().get("turbines")) {
            String name = turbine.get("name").asText();
            assertThat(turbine.get("mean_speed_ms").doubleValue())
                    .isCloseTo(
                            truth.get("turbine_mean_speed_ms").get(name).doubleValue(),
                            withinPercentage(behindTheForest.contains(name) ? 4 : 1.5));
        }
        for (String key : List.of("gross_gwh", "after_wakes_gwh", "p50_gwh")) {
            assertThat(run.number("/energy/" + key)).isCloseTo(truth.get(key).doubleValue(), withinPercentage(2));
        }
        assertThat(run.err().lines()).hasSize(2);
        assertThat(run.err()).contains("speed_100m_s keeps reading below", "50-year wind comes from hourly,");
    }

    /** The periods of a table with the columns sensor, from and until, as records of ten minutes since 1970. */
    private static Map<String, BitSet> records(Path table) throws IOException {
        Map<String, BitSet> records = new TreeMap<>();
        Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(cells -> records.computeIfAbsent(cells[0], sensor -> new BitSet())
                        .set((int) (Instant.parse(cells[1]).getEpochSecond() / 600), (int)
                                (Instant.parse(cells[2]).getEpochSecond() / 600)));
        return records;
    }

    /** A code such as −999 is no record to flag: it is found if the reader takes it as missing. */
    @Test
    void findsThePlantedFaultsAndLittleElse() throws IOException {
        Map<String, BitSet> planted = records(Product.DEMO.resolve("faults.csv"));
        Map<String, BitSet> flagged = records(out.resolve("first/flags/M1.csv"));
        List<String[]> rows;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(Product.DEMO.resolve("data/mast.csv.gz")))) {
            rows = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split(",", -1))
                    .toList();
        }
        List<Boolean> ofFaulty = new ArrayList<>();
        List<Boolean> ofGood = new ArrayList<>();
        for (int column = 1; column < rows.get(0).length; column++) {
            String sensor = rows.get(0)[column];
            for (String[] row : sensor.matches("(speed|direction)_\\d+m(_[ns])?")
                    ? rows.subList(1, rows.size())
                    : List.<String[]>of()) {
                int record = (int)
                        (LocalDateTime.parse(row[0].replace(' ', 'T')).toEpochSecond(ZoneOffset.ofHours(1)) / 600);
                boolean asMissing = row[column].startsWith("-999")
                        && run.out().contains("-999 in " + sensor + " is taken as a code");
                (planted.getOrDefault(sensor, new BitSet()).get(record) ? ofFaulty : ofGood)
                        .add(asMissing
                                || flagged.getOrDefault(sensor, new BitSet()).get(record));
            }
        }
        double found = (double) Collections.frequency(ofFaulty, true) / ofFaulty.size();
        double falseAlarms = (double) Collections.frequency(ofGood, true) / ofGood.size();
        System.out.printf(
                "Planted faults: %.2f %% of %d found, %.3f %% of %d good records flagged%n",
                100 * found, ofFaulty.size(), 100 * falseAlarms, ofGood.size());

        assertThat(found).isGreaterThanOrEqualTo(0.95);
        assertThat(falseAlarms).isLessThan(0.005);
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
    @CsvSource({"1, tr, Asia/Tokyo", "7, ar, America/Denver"})
    void coresLocaleAndZoneChangeNoByte(int cores, String language, String zone)
            throws IOException, InterruptedException {
        Path folder = out.resolve(language);
        ProcessBuilder command = Product.process(
                        List.of(
                                "-XX:ActiveProcessorCount=" + cores,
                                "-XX:TieredStopAtLevel=" + (cores == 1 ? 1 : 4),
                                "-Duser.language=" + language,
                                "-Duser.timezone=" + zone),
                        "run",
                        ".",
                        "--no-cache",
                        "--out",
                        folder)
                .directory(Product.DEMO.toFile());

        assertThat(Product.outcomeOf(command, out).out())
                .contains("Gross", "Wakes", "P50", "P90 over 10 years", "2 warnings");
        for (String file :
                List.of("results.json", "report.html", "series/hub.csv", "maps/110m/resource.wrg", "atlas/M2.lib")) {
            assertThat(folder.resolve(file))
                    .hasSameBinaryContentAs(out.resolve("first").resolve(file));
        }
    }
}
