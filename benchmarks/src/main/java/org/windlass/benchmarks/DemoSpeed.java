package org.windlass.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** Times the whole command on the demo, without the cache, in a heap of 512 MB on two cores. */
public final class DemoSpeed {
    private static final int RUNS = 7;
    private static final double BUDGET_S = 8;

    private DemoSpeed() {}

    /** Takes the launcher and the folder of the plugins. */
    public static void main(String[] args) throws IOException, InterruptedException {
        try (Bench bench = new Bench(Path.of(args[1]))) {
            List<String> words = List.of(
                    args[0],
                    "run",
                    Path.of(args[0]).resolveSibling("sites/demo").toString(),
                    "--no-cache",
                    "--out",
                    bench.folder().resolve("out").toString());
            List<Command> runs = new ArrayList<>();
            for (int run = 0; run < RUNS; run++) {
                runs.add(Command.run(words, "-XX:ActiveProcessorCount=2 -Xmx512m", bench.folder()));
            }
            DoubleSummaryStatistics seconds =
                    runs.stream().mapToDouble(Command::seconds).summaryStatistics();
            Command median = Command.median(runs);
            System.out.printf(
                    Locale.ROOT,
                    "The demo: %.1f s (%.1f to %.1f), which is %.2f of the budget of %.0f s. Resident memory: %.0f MB.%n",
                    median.seconds(),
                    seconds.getMin(),
                    seconds.getMax(),
                    median.seconds() / BUDGET_S,
                    BUDGET_S,
                    median.peakMb());
        }
    }
}
