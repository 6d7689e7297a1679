package org.windlass.core.pipeline;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Chart;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.WindSeries;

/** A mast's mean speed at each measured height, and where the profile takes it. */
final class ProfileChart {
    private static final int LEAST_RECORDS = 100;

    private ProfileChart() {}

    /** Over the records that all heights have, so that they stand for the same weather. Nothing is drawn for one height alone. */
    static void report(Series measured, List<WindSeries> carried, Findings findings) {
        List<Double> heightsM = measured.heightsM(Quantity.SPEED);
        List<Column> cups = heightsM.stream()
                .map(heightM -> measured.at(Quantity.SPEED, heightM))
                .toList();
        List<WindSeries> others = carried.stream()
                .filter(wind -> !heightsM.contains(wind.heightM()))
                .toList();
        double[] shared = Column.constant(measured.time().size(), 1).toArray();
        Stream.concat(cups.stream(), others.stream().map(WindSeries::speedMs)).forEach(speedMs -> {
            for (int i = 0; i < shared.length; i++) {
                shared[i] = speedMs.has(i) ? shared[i] : 0;
            }
        });
        Column weights = Column.of(shared);
        if (cups.size() + others.size() < 2 || weights.summary().getSum() < LEAST_RECORDS) {
            return;
        }
        Map<Double, Double> atCups = new TreeMap<>();
        IntStream.range(0, cups.size())
                .forEach(i -> atCups.put(heightsM.get(i), cups.get(i).mean(weights)));
        Map<Double, Double> all = new TreeMap<>(atCups);
        others.forEach(wind -> all.put(wind.heightM(), wind.speedMs().mean(weights)));
        findings.chart(new Chart(
                "Mean speed by height, over the records that all share",
                new Chart.Axis("Mean speed", "m/s"),
                new Chart.Axis("Height", "m"),
                List.of(
                        trace("With the profile", Chart.Style.LINE, all),
                        trace("Measured", Chart.Style.DOTS, atCups))));
    }

    private static Chart.Trace trace(String name, Chart.Style style, Map<Double, Double> speedsMs) {
        return new Chart.Trace(
                name,
                style,
                Column.of(speedsMs.values().stream()
                        .mapToDouble(speedMs -> speedMs)
                        .toArray()),
                Column.of(speedsMs.keySet().stream()
                        .mapToDouble(heightM -> heightM)
                        .toArray()));
    }
}
