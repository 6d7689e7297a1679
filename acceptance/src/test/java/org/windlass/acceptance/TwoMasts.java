package org.windlass.acceptance;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.windlass.api.Words;

/** A test on a small project with every choice: two masts of two years and two heights, two references, and a hill. */
abstract class TwoMasts extends SmallSite {
    private static final int YEAR_H = 8760;

    private static final String SITE = """
            format: 1
            latitude_deg: 55
            terrain: {elevation: hill.asc, roughness: 0.05, cell_m: 100}
            masts:
              - name: M1
                position: [-2000, 0]
                data: one.csv
                time_zone: UTC
                sensors: &sensors
                  - {column: ws, measures: speed, height_m: 70}
                  - {column: low, measures: speed, height_m: 40}
                  - {column: wd, measures: direction, height_m: 70}
              - {name: M2, position: [300, 300], data: two.csv, time_zone: UTC, sensors: *sensors}
            references: [%s, %s]
            turbine_types:
              - {name: T, data: curve.csv, rotor_diameter_m: 90}
              - {name: Big, data: big.csv, rotor_diameter_m: 100}
            layout: layout.csv
            probes: [{name: P, position: [0, 0], height_m: 80}]
            mcp: variance-ratio
            profile: power-law
            wake: {method: park2, decay: 0.09, follows_ground: true}
            losses: [{name: Cables, category: electrical, percent: 2}]
            """;

    @BeforeEach
    void writeSite() {
        Random random = new Random(7);
        double[] speedsMs = DoubleStream.generate(() -> 8 * Math.sqrt(random.nextExponential()))
                .limit(3 * YEAR_H)
                .toArray();
        double[] directionsDeg = random.doubles(3 * YEAR_H, 0, 360).toArray();
        BiFunction<Integer, Double, String> cells =
                (hour, factor) -> Words.fixed(factor * speedsMs[hour] * random.nextDouble(0.9, 1.1), 2) + ","
                        + Words.fixed(directionsDeg[hour], 2);
        write("r1.csv", records("2021-01-01", 3 * YEAR_H, hour -> cells.apply(hour, 0.9)));
        write("r2.csv", records("2021-01-01", 3 * YEAR_H, hour -> cells.apply(hour, hour < YEAR_H ? 1.0 : 0.9)));
        for (String mast : List.of("one", "two")) {
            double factor = mast.equals("one") ? 1 : 1.05;
            write(
                    mast + ".csv",
                    records(
                                    "2022-01-01",
                                    2 * YEAR_H,
                                    hour -> cells.apply(hour + YEAR_H, factor) + ","
                                            + Words.fixed(0.9 * factor * speedsMs[hour + YEAR_H], 2))
                            .replaceFirst("wd", "wd,low"));
        }
        write("big.csv", "speed_ms,power_kw,ct\n3,0,0.8\n7,800,0.8\n12,3000,0.8\n25,3000,0.8\n");
        write(
                "hill.asc",
                IntStream.range(0, 101)
                        .mapToObj(row -> IntStream.range(0, 101)
                                .mapToObj(column -> Words.fixed(
                                        10 + 50 * Math.exp(-(Math.pow(row - 50, 2) + Math.pow(column - 50, 2)) / 30),
                                        2))
                                .collect(joining(" ")))
                        .collect(joining(
                                "\n",
                                "ncols 101\nnrows 101\nxllcenter -10000\nyllcenter -10000\ncellsize 200\n",
                                "\n")));
        write("project.yaml", SITE.formatted(reference("r1.csv"), reference("r2.csv")));
    }
}
