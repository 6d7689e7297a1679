package org.windlass.acceptance;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.windlass.api.Words;

/** A test on a small project in a folder of its own: a year of hourly wind, and two turbines in an east-west line. */
abstract class SmallSite {
    static final String CURVE =
            "speed_ms,power_kw,ct\n3,0,0.8\n5,200,0.8\n7,600,0.8\n9,1250,0.8\n11,1850,0.8\n13,2000,0.8\n25,2000,0.8\n";
    static final String LAYOUT = "id,x_m,y_m,hub_height_m,turbine_type\n";
    static final String CLIMATE = "sector_centre_deg,frequency,weibull_a_ms,weibull_k\n";
    /** An override that makes climate.csv the mast. At first it is a uniform rose with A = 8 and k = 2. */
    static final String READY = "masts=[{name: C, position: [0, 0], data: climate.csv, height_m: 80}]";

    static final String STANDARD_AIR = "energy.air_density_kg_m3=1.225";
    static final String PROJECT = """
            format: 1
            masts:
              - name: M1
                position: [0, 0]
                data: mast.csv
                time_zone: UTC
                sensors:
                  - {column: ws, measures: speed, height_m: 80}
                  - {column: wd, measures: direction, height_m: 80}
            turbine_types:
              - {name: T, data: curve.csv, rotor_diameter_m: 90}
            layout: layout.csv
            probes:
              - {name: P, position: [0, 0], height_m: 80}
            wake: {method: park2, decay: 0.09}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeProject() {
        write("project.yaml", PROJECT);
        write("curve.csv", CURVE);
        write("layout.csv", LAYOUT + "A,0,0,80,T\nB,450,0,80,T\n");
        write("climate.csv", CLIMATE + "0,1,8,2\n");
        write("mast.csv", wind("2023-01-01", 8760, 1));
    }

    /** Seeded hourly records with the columns time, ws and wd. */
    static String wind(String firstDay, int hours, long seed) {
        Random random = new Random(seed);
        return records(
                firstDay,
                hours,
                hour -> Words.fixed(8 * Math.sqrt(random.nextExponential()), 2) + ","
                        + Words.fixed(random.nextDouble(360), 2));
    }

    static String records(String firstDay, int hours, IntFunction<String> cells) {
        return IntStream.range(0, hours)
                .mapToObj(hour -> LocalDate.parse(firstDay).atStartOfDay().plusHours(hour) + "," + cells.apply(hour))
                .collect(joining("\n", "time,ws,wd\n", "\n"));
    }

    /** The text of an entry under references. */
    static String reference(String file) {
        return "{name: " + file + ", data: " + file
                + ", time_zone: UTC, sensors: [{column: ws, measures: speed, height_m: 80}, {column: wd, measures: direction, height_m: 80}]}";
    }

    void write(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Product.Outcome run(String... overrides) {
        return Product.run(folder, folder.resolve("results"), overrides);
    }
}
