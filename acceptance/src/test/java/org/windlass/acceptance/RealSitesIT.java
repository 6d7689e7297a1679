package org.windlass.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.api.Column;
import org.windlass.core.Engine;
import org.windlass.testkit.Examples;

class RealSitesIT {
    @TempDir
    Path out;

    private static String station(String name) {
        return "'" + Product.data("data/masts/knmi/" + name + ".csv.gz") + "'";
    }

    /** One column of a data file, read without the engine. */
    private static double[] column(String file, int index) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(Product.data(file)))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1)[index])
                    .filter(cell -> !cell.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }
    }

    private static double meanPowerKw(DoubleStream speedsMs, double factor) {
        return speedsMs.map(speedMs -> Examples.TURBINE.curve().powerKw(factor * speedMs))
                .average()
                .orElseThrow();
    }

    @Test
    void risoeWarnsOfItsReference() {
        Product.Outcome run = Product.run(Product.data("cases/risoe"), out);

        assertThat(run.err()).containsPattern("warning: .*poor correlation.*r = 0\\.6");
        assertThat(run.json().get("findings").findValuesAsText("message"))
                .anyMatch(message -> message.contains("poor correlation"));
    }

    @Test
    void risoesHiddenTopCupIsPredicted() throws IOException {
        double measuredMs = Arrays.stream(column("data/masts/risoe/risoe_1998-1999.csv.gz", 1))
                .average()
                .orElseThrow();

        assertThat(Product.run(Product.data("cases/risoe"), out, "references=[]")
                        .number("/probes/0/mean_speed_ms"))
                .isCloseTo(measuredMs, withinPercentage(3));
    }

    /** The farm's meter averaged 628 GWh a year from 2005 to 2008. */
    @Test
    void hornsRevIsWithinFivePercentOfItsMeter() {
        assertThat(Product.run(Product.data("cases/horns-rev"), out).number("/energy/p50_gwh"))
                .isCloseTo(628, withinPercentage(5));
    }

    @Test
    void oneYearOfCabauwGivesItsSevenYearMean() throws IOException {
        double trueMs = Arrays.stream(column("data/masts/knmi/cabauw.csv.gz", 1))
                .average()
                .orElseThrow();

        assertThat(Product.run(Product.data("cases/knmi"), out).number("/probes/0/mean_speed_ms"))
                .isCloseTo(trueMs, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"berkhout", "cabauw", "de-kooy", "eelde", "hupsel", "nieuw-beerta", "schiphol", "twente"})
    void wholeMetresASecondAreNotTakenForAStuckCup(String name) {
        String[] cleaned = {"references=[]", "masts.0.period=", "masts.0.data=" + station(name)};
        String[] raw =
                Stream.concat(Arrays.stream(cleaned), Stream.of("quality=[]")).toArray(String[]::new);

        assertThat(Product.run(Product.data("cases/knmi"), out, cleaned).number("/probes/0/mean_speed_ms"))
                .isCloseTo(
                        Product.run(Product.data("cases/knmi"), out, raw).number("/probes/0/mean_speed_ms"),
                        withinPercentage(0.1));
    }

    /** The limits are the errors of an independent implementation on the same 28 trials, with a little room. */
    @ParameterizedTest
    @CsvSource({"variance-ratio, 0.92, 2.6", "regression, 1.0, 1.7"})
    void eachYearOfFourStationsPredictsAllSeven(String method, double mostSpeedPercent, double mostEnergyPercent)
            throws IOException {
        List<Double> speedErrors = new ArrayList<>();
        List<Double> energyErrors = new ArrayList<>();
        try (Engine engine = new Engine(List.of(Product.DIST.resolve("plugins")))) {
            for (List<String> pair : List.of(
                    List.of("cabauw", "schiphol"),
                    List.of("nieuw-beerta", "eelde"),
                    List.of("berkhout", "de-kooy"),
                    List.of("hupsel", "twente"))) {
                double[] truth = column("data/masts/knmi/" + pair.get(0) + ".csv.gz", 1);
                double toSeven = 7 / Arrays.stream(truth).average().orElseThrow();
                for (int year = 2018; year <= 2024; year++) {
                    List<String> overrides = List.of(
                            "mcp=" + method,
                            "references.0.period.from=2018-01-01",
                            "masts.0.data=" + station(pair.get(0)),
                            "references.0.data=" + station(pair.get(1)),
                            "masts.0.period={from: " + year + "-01-01, until: " + (year + 1) + "-01-01}");
                    Column predicted = engine.run(Product.data("cases/knmi"), overrides, stage -> {})
                            .series("site")
                            .orElseThrow()
                            .speedMs();
                    speedErrors.add(100 * (predicted.mean() * toSeven / 7 - 1));
                    energyErrors.add(100
                            * (meanPowerKw(predicted.present(), toSeven) / meanPowerKw(Arrays.stream(truth), toSeven)
                                    - 1));
                }
            }
        }
        System.out.printf(
                "%s: speed %.2f %% RMS, energy %.2f %% RMS, energy bias %+.2f %%%n",
                method,
                rms(speedErrors),
                rms(energyErrors),
                energyErrors.stream().mapToDouble(error -> error).average().orElseThrow());

        assertThat(rms(speedErrors)).isLessThan(mostSpeedPercent);
        assertThat(rms(energyErrors)).isLessThan(mostEnergyPercent);
    }

    private static double rms(List<Double> errors) {
        return Math.sqrt(
                errors.stream().mapToDouble(error -> error * error).average().orElseThrow());
    }
}
