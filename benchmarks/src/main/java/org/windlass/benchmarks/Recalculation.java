package org.windlass.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times a study of 200 scenarios on the demo, and a run after a changed loss beside a first run. Each starts with an empty cache, on two cores. */
public final class Recalculation {
    private static final String JAVA = "-XX:ActiveProcessorCount=2 -Xmx2g";
    private static final int RUNS = 5;
    private static final double BUDGET_S = 60;

    /** Twenty long-term winds, each with two flow models and five wakes. */
    private static final String STUDY = """
            --set=study={design: grid, vary: [
              {key: use.mast, values: [M1, M2]},
              {key: use.height_m, values: [top, 80]},
              {key: mcp, values: [auto, regression, variance-ratio, quantile-mapping, matrix]},
              {key: flow, values: [linear, flat]},
              {key: wake, values: [park2, {method: park2, decay: 0.06}, park, bastankhah2014, turbopark]}]}""";

    private Recalculation() {}

    /** Takes the launcher and the folder of the plugins. */
    public static void main(String[] args) throws IOException, InterruptedException {
        String demo = Path.of(args[0]).resolveSibling("sites/demo").toString();
        try (Bench bench = new Bench(Path.of(args[1]))) {
            List<Command> firsts = new ArrayList<>();
            List<Command> seconds = new ArrayList<>();
            String out = "--out=" + bench.folder().resolve("out");
            for (int run = 0; run < RUNS; run++) {
                String cache = "--cache=" + bench.folder().resolve("cache" + run);
                firsts.add(Command.run(List.of(args[0], "run", demo, out, cache), JAVA, bench.folder()));
                seconds.add(Command.run(
                        List.of(args[0], "run", demo, out, cache, "--set=losses[0].percent=4"), JAVA, bench.folder()));
            }
            double firstS = Command.median(firsts).seconds();
            double secondS = Command.median(seconds).seconds();
            System.out.printf(
                    Locale.ROOT,
                    "A first run takes %.2f s, and one after a changed loss %.2f s: %.2f of it (target: under 0.5).%n",
                    firstS,
                    secondS,
                    secondS / firstS);
            Command study = Command.run(
                    List.of(
                            args[0],
                            "study",
                            demo,
                            out,
                            "--cache=" + bench.folder().resolve("cache"),
                            STUDY),
                    JAVA,
                    bench.folder());
            if (!study.output().contains("200 scenarios") || study.output().contains("failed")) {
                throw new IllegalStateException(study.output());
            }
            System.out.printf(
                    Locale.ROOT,
                    "200 scenarios take %.1f s and %.0f MB, which is %.2f of the budget of %.0f s and %.1f first runs.%n",
                    study.seconds(),
                    study.peakMb(),
                    study.seconds() / BUDGET_S,
                    BUDGET_S,
                    study.seconds() / firstS);
        }
    }
}
