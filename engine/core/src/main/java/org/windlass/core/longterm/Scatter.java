package org.windlass.core.longterm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.windlass.api.Chart;
import org.windlass.api.Column;
import org.windlass.api.Words;
import org.windlass.api.stage.McpMethod;
import org.windlass.io.text.Stamps;

/** The mast against its reference, record by record. */
final class Scatter {
    private static final int MOST_DOTS = 700;
    private static final int LEAST_IN_A_BIN = 20;
    private static final int BINS = 60;

    private Scatter() {}

    static Chart of(McpMethod.Pairing pairing) {
        Column referenceMs = pairing.pairedSpeedMs();
        Column siteMs = pairing.site().speedMs();
        int[] pairs =
                IntStream.range(0, referenceMs.size()).filter(referenceMs::has).toArray();
        double[][] sums = new double[3][BINS];
        for (int pair : pairs) {
            int bin = (int) Math.min(BINS - 1, referenceMs.get(pair));
            sums[0][bin]++;
            sums[1][bin] += referenceMs.get(pair);
            sums[2][bin] += siteMs.get(pair);
        }
        int[] bins = IntStream.range(0, BINS)
                .filter(bin -> sums[0][bin] >= LEAST_IN_A_BIN)
                .toArray();
        int dots = Math.min(MOST_DOTS, pairs.length);
        IntFunction<Column> means = sum -> Column.generate(bins.length, i -> sums[sum][bins[i]] / sums[0][bins[i]]);
        Function<Column, Column> sample =
                all -> Column.generate(dots, i -> all.get(pairs[(int) ((long) i * pairs.length / dots)]));
        List<Chart.Trace> traces = new ArrayList<>(List.of(new Chart.Trace(
                dots + " of " + pairs.length + " pairs",
                Chart.Style.DOTS,
                sample.apply(referenceMs),
                sample.apply(siteMs))));
        if (bins.length > 1) {
            traces.add(new Chart.Trace("Mean in each 1 m/s", Chart.Style.LINE, means.apply(1), means.apply(2)));
        }
        return new Chart(
                "Against " + pairing.reference() + ", in steps of "
                        + Stamps.step(pairing.site().time().stepS()),
                new Chart.Axis("Reference", "m/s"),
                new Chart.Axis("Mast at " + Words.plain(pairing.site().heightM()) + " m", "m/s"),
                traces);
    }
}
