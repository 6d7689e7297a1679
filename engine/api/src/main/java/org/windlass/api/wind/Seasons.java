package org.windlass.api.wind;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import org.windlass.api.Column;

/**
 * Weights that make a series stand for a whole year, so that a season measured twice does not count twice.
 *
 * <p>Each record weighs the days of its calendar month (February 28.25) over that month's count of records, pooled
 * over all years. The weighted mean is then the mean of monthly means. A month with under 80 % recovery is dropped. A
 * calendar month is usable if what is left of it covers 80 % of its length. One that is not usable keeps all its
 * records. If even those cover under a quarter of its length it is missing, and then every record weighs the same.
 *
 * @param weights one per record, summing to 1; 0 where the value is missing or its month was dropped
 * @param unusable in the calendar's order
 * @param balanced whether no calendar month is missing, so that the weights stand for a whole year
 */
public record Seasons(Column weights, List<Month> unusable, boolean balanced) {
    private static final double LEAST_RECOVERY = 0.8;
    private static final double LEAST_THIN_MONTH = 0.25;
    private static final double[] DAYS = {31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    private static final double DAYS_A_YEAR = 365.25;

    public Seasons {
        unusable = List.copyOf(unusable);
    }

    public static Seasons of(TimeAxis time, Column values) {
        List<TimeAxis.Span> spans = time.months();
        List<Month> unusable = new ArrayList<>();
        boolean balanced = true;
        double[] weights = new double[time.size()];
        for (Month month : Month.values()) {
            double days = DAYS[month.getValue() - 1];
            double room = Math.floor(days) / DAYS_A_YEAR / time.years(1);
            List<TimeAxis.Span> all = spans.stream()
                    .filter(span -> span.month().getMonth() == month)
                    .toList();
            List<TimeAxis.Span> kept = all.stream()
                    .filter(span -> span.recovery(values) >= LEAST_RECOVERY)
                    .toList();
            if (count(kept, values) < LEAST_RECOVERY * room - 1e-9) {
                unusable.add(month);
                kept = all;
            }
            int records = count(kept, values);
            balanced &= records >= LEAST_THIN_MONTH * room;
            for (TimeAxis.Span span : kept) {
                fill(weights, span, values, days / DAYS_A_YEAR / records);
            }
        }
        double each = 1.0 / values.count();
        return new Seasons(
                balanced ? Column.of(weights) : Column.generate(time.size(), i -> values.has(i) ? each : 0),
                unusable,
                balanced);
    }

    /** The mean of monthly means where there is one, else the plain mean. */
    public static double mean(TimeAxis time, Column values) {
        return values.mean(of(time, values).weights());
    }

    /** From 0 to 12. */
    public int usableMonths() {
        return 12 - unusable.size();
    }

    /** Whether every calendar month is usable. */
    public boolean complete() {
        return unusable.isEmpty();
    }

    /** The number of records that have weight. */
    public int records() {
        return (int) weights.present().filter(weight -> weight > 0).count();
    }

    private static void fill(double[] weights, TimeAxis.Span span, Column values, double weight) {
        for (int i = span.from(); i < span.until(); i++) {
            weights[i] = values.has(i) ? weight : 0;
        }
    }

    private static int count(List<TimeAxis.Span> spans, Column values) {
        return spans.stream().mapToInt(span -> span.count(values)).sum();
    }
}
