package org.windlass.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.windlass.api.Words;
import org.windlass.api.results.Stage;
import org.windlass.core.Progress;

/**
 * Times each stage of the demo with ten times its records, the nodes of its resource map, and the cells of its terrain. All runs are in
 * one warm process, so that the start does not flatter the ratios, and each time is the least of several.
 */
public final class Scaling {
    private static final int RUNS = 3;
    private static final int TIMES = 10;
    private static final String YEAR = "2023";

    /** The time from each mark of progress to the next. */
    private static final class Stopwatch implements Progress {
        private final Map<String, Double> seconds = new LinkedHashMap<>();
        private String stage = "start";
        private long sinceNs = System.nanoTime();

        @Override
        public void begin(Stage next) {
            mark(
                    switch (next) {
                        case READ -> "Reading and cleaning";
                        case PROFILE -> "Profile and long term";
                        default -> StringUtils.capitalize(Words.keyword(next).replace('-', ' '));
                    });
        }

        @Override
        public void note(String work) {
            if (work.startsWith("Mapping")) {
                mark("Resource map");
            }
        }

        synchronized void mark(String next) {
            seconds.merge(stage, (System.nanoTime() - sinceNs) / 1e9, Double::sum);
            stage = next;
            sinceNs = System.nanoTime();
        }
    }

    private Scaling() {}

    /** Takes the launcher and the folder of the plugins. */
    public static void main(String[] args) throws IOException {
        Path demo = Path.of(args[0]).resolveSibling("sites/demo");
        try (Bench bench = new Bench(Path.of(args[1]))) {
            List<String> longer = List.of(
                    "masts.M1.data=" + repeated(demo, "mast", 2 * TIMES, bench),
                    "masts.M2.data=" + repeated(demo, "ridge-mast", TIMES, bench),
                    "references.0.data=" + repeated(demo, "reference", 20 * TIMES, bench));
            System.out.println("| Ten times the | Stage | Before, s | After, s | Ratio |\n|---|---|---|---|---|");
            compare("records", bench, demo, List.of(), longer);
            compare("nodes of the map", bench, demo, List.of(), List.of("maps.0.cell_m=" + 100 / Math.sqrt(TIMES)));
            compare(
                    "cells of the terrain",
                    bench,
                    demo,
                    List.of("terrain.cell_m=40"),
                    List.of("terrain.cell_m=" + 40 / Math.sqrt(TIMES)));
        }
    }

    private static void compare(String what, Bench bench, Path demo, List<String> small, List<String> large) {
        Map<String, Double> before = new LinkedHashMap<>();
        Map<String, Double> after = new LinkedHashMap<>();
        for (int run = 0; run < RUNS; run++) {
            time(bench, demo, small, before);
            time(bench, demo, large, after);
        }
        before.remove("start");
        before.forEach((stage, beforeS) -> {
            double afterS = requireNonNull(after.get(stage));
            System.out.printf(
                    Locale.ROOT, "| %s | %s | %.2f | %.2f | %.1f |%n", what, stage, beforeS, afterS, afterS / beforeS);
        });
    }

    private static void time(Bench bench, Path demo, List<String> overrides, Map<String, Double> least) {
        Stopwatch watch = new Stopwatch();
        bench.run(demo, overrides, watch);
        watch.mark("");
        watch.seconds.forEach((stage, seconds) -> least.merge(stage, seconds, Math::min));
    }

    /** A file in which the last year of one of the demo's comes again and again, every 365 days. */
    private static Path repeated(Path demo, String name, int years, Bench bench) throws IOException {
        List<String> lines;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(demo.resolve("data/" + name + ".csv.gz")))) {
            lines = new String(in.readAllBytes(), UTF_8).lines().toList();
        }
        Path file = bench.folder().resolve(name + ".csv.gz");
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file), 1 << 16), UTF_8)) {
            out.write(lines.get(0) + "\n");
            List<String> last =
                    lines.stream().filter(line -> line.startsWith(YEAR)).toList();
            for (int back = years - 1; back >= 0; back--) {
                for (String line : last) {
                    out.write(
                            LocalDate.parse(line.substring(0, 10)).minusDays(365L * back) + line.substring(10) + "\n");
                }
            }
        }
        return file;
    }
}
