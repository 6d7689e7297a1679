package org.windlass.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.windlass.api.Words;

/** Runs batches of 100 and of 500 small projects in one small heap, and compares what each holds at its end. */
public final class BatchMemory {
    private static final Pattern AFTER_COLLECTION = Pattern.compile("Pause Full.*->(\\d+)M");

    private static final String PROJECT = """
            format: 1
            masts:
              - name: M
                position: [0, 0]
                data: mast.csv
                time_zone: UTC
                sensors: [{column: ws, measures: speed, height_m: 80}, {column: wd, measures: direction, height_m: 80}]
            turbine_types: [{name: T, data: ../../turbine.csv, rotor_diameter_m: 90}]
            layout: ../../layout.csv
            """;

    private BatchMemory() {}

    /** Takes the launcher and the folder of the plugins. */
    public static void main(String[] args) throws IOException, InterruptedException {
        try (Bench bench = new Bench(Path.of(args[1]))) {
            bench.write("layout.csv", "id,x_m,y_m,hub_height_m,turbine_type\nA,0,0,80,T\nB,400,0,80,T\nC,0,400,80,T\n");
            double[] peaksMb = new double[2];
            int site = 0;
            for (int count : new int[] {100, 500}) {
                for (; site < count; site++) {
                    write(Files.createDirectories(bench.folder().resolve("sites/s" + site)), new Random(site));
                }
                Path work = bench.folder().resolve("work" + count);
                Path log = bench.folder().resolve("gc" + count + ".log");
                // With so little room for young objects, the whole heap is collected often, and each time shows what is
                // alive.
                Command batch = Command.run(
                        List.of(
                                args[0],
                                "batch",
                                bench.folder().resolve("sites").toString(),
                                "--out=" + work,
                                "--cache=" + work.resolve("cache")),
                        "-XX:ActiveProcessorCount=2 -XX:+UseSerialGC -Xmx96m -Xmn8m -Xlog:gc:file=" + log,
                        bench.folder());
                int[] aliveMb = AFTER_COLLECTION
                        .matcher(Files.readString(log))
                        .results()
                        .mapToInt(found -> Integer.parseInt(found.group(1)))
                        .toArray();
                peaksMb[count / 500] = batch.peakMb();
                System.out.printf(
                        Locale.ROOT,
                        "%d projects: %.1f s, %.0f MB resident, and %.0f MB alive in the mean over the last half of %d full collections.%n",
                        count,
                        batch.seconds(),
                        batch.peakMb(),
                        Arrays.stream(aliveMb)
                                .skip(aliveMb.length / 2)
                                .average()
                                .orElse(Double.NaN),
                        aliveMb.length);
            }
            System.out.printf(
                    Locale.ROOT,
                    "Five times the projects take %.2f times the resident memory.%n",
                    peaksMb[1] / peaksMb[0]);
        }
    }

    private static void write(Path site, Random random) throws IOException {
        Files.writeString(site.resolve("project.yaml"), PROJECT);
        Files.writeString(
                site.resolve("mast.csv"),
                IntStream.range(0, 8760)
                        .mapToObj(
                                hour -> LocalDate.of(2023, 1, 1).atStartOfDay().plusHours(hour) + ","
                                        + Words.fixed(8 * Math.sqrt(random.nextExponential()), 2) + ","
                                        + Words.fixed(random.nextDouble(360), 1))
                        .collect(joining("\n", "time,ws,wd\n", "\n")));
    }
}
