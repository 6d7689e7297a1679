package org.windlass.api.wind;

import java.util.List;
import java.util.stream.IntStream;
import org.windlass.api.Column;

/**
 * Weights that make a series stand for a whole year, so that a season measured twice does not count twice.
 *
 * <p>Each record weighs the days of its calendar month (February 28.25) over that month's count of records, pooled
 * over all years. The weighted mean is then the mean of monthly means. A month with under 80 % recovery is dropped.
 * A calendar month is usable if what is left of it covers 80 % of its length. Without twelve usable months every
 * record weighs the same.
 *
 * @param weights one per record, summing to 1; 0 where the value is missing or its month was dropped
 * @param usableMonths from 0 to 12
 */
public record Seasons(Column weights, int usableMonths) {
    /** The recovery below which a month is dropped. */
    public static final double LEAST_RECOVERY = 0.8;

    private static final double[] DAYS = {31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    private static final double DAYS_A_YEAR = 365.25;

    public static Seasons of(TimeAxis time, Column values) {
        List<TimeAxis.Span> kept = time.months().stream()
                .filter(span -> span.recovery(values) >= LEAST_RECOVERY)
                .toList();
        int[] pooled = new int[12];
        for (TimeAxis.Span span : kept) {
            pooled[span.month().getMonthValue() - 1] += span.count(values);
        }
        int usable = (int) IntStream.range(0, 12)
                .filter(m -> time.years(pooled[m]) * DAYS_A_YEAR >= LEAST_RECOVERY * Math.floor(DAYS[m]))
                .count();
        if (usable < 12) {
            double each = 1.0 / values.count();
            return new Seasons(Column.generate(time.size(), i -> values.has(i) ? each : 0), usable);
        }
        double[] weights = new double[time.size()];
        for (TimeAxis.Span span : kept) {
            int m = span.month().getMonthValue() - 1;
            for (int i = span.from(); i < span.until(); i++) {
                weights[i] = values.has(i) ? DAYS[m] / DAYS_A_YEAR / pooled[m] : 0;
            }
        }
        return new Seasons(Column.of(weights), usable);
    }

    /** The mean of monthly means where there is one, else the plain mean. */
    public static double mean(TimeAxis time, Column values) {
        return values.mean(of(time, values).weights());
    }

    /** Whether the weights stand for a whole year. */
    public boolean complete() {
        return usableMonths == 12;
    }
}
