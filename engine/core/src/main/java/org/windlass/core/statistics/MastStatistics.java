package org.windlass.core.statistics;

import java.time.Instant;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Chart;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Seasons;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.Series;
import org.windlass.core.journal.Charts;
import org.windlass.io.text.Stamps;
import org.windlass.stats.WeibullFits;

/** Tables of a mast's measured wind. Cups of one height are merged. */
public final class MastStatistics {
    private static final int HOUR_S = 3600;
    private static final int MOST_CHARTED_HEIGHTS = 5;
    private static final int MOST_CHARTED_MS = 50;

    private record Level(double heightM, Column speedMs, Seasons seasons) {
        Sample sample(IntPredicate taken) {
            return Sample.of(speedMs, seasons.weights(), taken);
        }

        /** NaN for a group without records. */
        Column meansMs(int[] groups, int count) {
            double[] sums = new double[count];
            double[] weights = new double[count];
            for (int i = 0; i < groups.length; i++) {
                double weight = seasons.weights().get(i);
                if (weight > 0) {
                    sums[groups[i]] += weight * speedMs.get(i);
                    weights[groups[i]] += weight;
                }
            }
            return Column.generate(count, group -> sums[group] / weights[group]);
        }

        String label() {
            return Words.plain(heightM) + " m";
        }
    }

    private final Series series;
    private final List<Level> levels;

    private MastStatistics(Series series) {
        this.series = series;
        levels = series.heightsM(Quantity.SPEED).stream()
                .map(heightM -> {
                    Column speedMs = series.at(Quantity.SPEED, heightM);
                    return new Level(heightM, speedMs, Seasons.of(series.time(), speedMs));
                })
                .toList();
    }

    /** The series must hold a speed. {@code zone} is that of the daily course. */
    public static void report(Series series, ZoneId zone, Findings findings) {
        MastStatistics statistics = new MastStatistics(series);
        findings.table(statistics.byHeight());
        findings.table(statistics.bySector(findings).asDetail());
        findings.chart(statistics.histogram());
        course(statistics.byMonth(), month -> month.substring(0, 3), findings);
        if (series.time().stepS() <= HOUR_S) {
            course(statistics.byHour(zone), hour -> hour.substring(0, 2), findings);
        }
        Turbulence.report(series, findings);
    }

    /** The chart of a mast with many heights shows some, from the lowest to the top. */
    private static void course(Table table, UnaryOperator<String> label, Findings findings) {
        findings.table(table.asDetail());
        Chart all = Charts.of(table, "Mean speed", Chart.Style.LINE, label);
        int shown = Math.min(MOST_CHARTED_HEIGHTS, all.traces().size());
        findings.chart(new Chart(
                all.title(),
                all.x(),
                all.y(),
                IntStream.range(0, shown)
                        .mapToObj(i ->
                                all.traces().get((all.traces().size() - 1) * (shown - 1 - i) / Math.max(1, shown - 1)))
                        .toList()));
    }

    private Chart histogram() {
        Level top = levels.get(levels.size() - 1);
        Sample all = top.sample(i -> true);
        double[] percents = new double
                [(int) Math.min(MOST_CHARTED_MS, all.speedMs().summary().getMax()) + 1];
        for (int i = 0; i < all.speedMs().size(); i++) {
            percents[(int) Math.min(percents.length - 1, all.speedMs().get(i))] +=
                    100 * all.weights().get(i);
        }
        List<Chart.Trace> traces = new ArrayList<>(List.of(new Chart.Trace(
                "Measured",
                Chart.Style.BARS,
                Column.generate(percents.length, bin -> bin + 0.5),
                Column.of(percents))));
        Column speedsMs = Column.generate(2 * percents.length - 1, i -> (i + 1) / 2.0);
        WeibullFits.wasp(all.speedMs(), all.weights())
                .ifPresent(fit -> traces.add(new Chart.Trace(
                        "Weibull, A = " + Words.fixed(fit.scaleMs(), 2) + " m/s, k = " + Words.fixed(fit.shape(), 2),
                        Chart.Style.LINE,
                        speedsMs,
                        speedsMs.map(speedMs -> 100 * (fit.below(speedMs + 0.5) - fit.below(speedMs - 0.5))))));
        return new Chart(
                "Distribution of speed at " + top.label(),
                new Chart.Axis("Speed", "m/s"),
                new Chart.Axis("Share of the time", "% per m/s"),
                traces);
    }

    private Table byHeight() {
        return new Table(
                "Measured wind by height",
                "Height",
                List.of(
                        new Table.Heading("Recovery", "%", 1),
                        new Table.Heading("Mean", "m/s", 3),
                        new Table.Heading("Mean of monthly means", "m/s", 3),
                        new Table.Heading("Greatest", "m/s", 1),
                        new Table.Heading("Power density at 1.225 kg/m³", "W/m²", 0),
                        new Table.Heading("A (WAsP)", "m/s", 2),
                        new Table.Heading("k (WAsP)", "", 2)),
                levels.stream()
                        .map(level -> {
                            Sample all = level.sample(i -> true);
                            Column speedMs = level.speedMs();
                            return row(
                                    level.label(),
                                    DoubleStream.of(
                                            100.0 * speedMs.count() / speedMs.size(),
                                            speedMs.mean(),
                                            level.seasons().balanced() ? all.meanMs() : Double.NaN,
                                            speedMs.present().max().orElseThrow(),
                                            all.powerDensityWM2()),
                                    all.fitted(WeibullFits::wasp));
                        })
                        .toList());
    }

    private Table bySector(Findings findings) {
        Level top = levels.get(levels.size() - 1);
        Column directionDeg = series.directionNear(top.heightM());
        double directed = top.sample(directionDeg::has).share();
        int[] sectors = new int[directionDeg.size()];
        Arrays.setAll(sectors, i -> directionDeg.has(i) ? Sectors.TWELVE.indexOf(directionDeg.get(i)) : -1);
        List<Table.Row> rows = new ArrayList<>();
        for (int s = 0; s < Sectors.TWELVE.count() && directed > 0; s++) {
            int sector = s;
            rows.add(fits(
                    Words.plain(Sectors.TWELVE.centreDeg(s)) + "°", top.sample(i -> sectors[i] == sector), directed));
        }
        rows.add(fits("All", top.sample(i -> true), 1));
        double zeros = top.sample(i -> top.speedMs().get(i) == 0).share();
        if (zeros > 0) {
            findings.info("The likelihood fit leaves out the speeds of zero, " + Words.fixed(100 * zeros, 2)
                    + " % of those at " + top.label() + ".");
        }
        return new Table(
                "Weibull fits by sector at " + top.label(),
                "Sector",
                Stream.concat(
                                Stream.of(
                                        new Table.Heading("Frequency", "%", 1),
                                        new Table.Heading("Mean", "m/s", 2),
                                        new Table.Heading("Power density", "W/m²", 0)),
                                Stream.of("WAsP", "likelihood", "moments")
                                        .flatMap(fit -> Stream.of(
                                                new Table.Heading("A (" + fit + ")", "m/s", 2),
                                                new Table.Heading("k (" + fit + ")", "", 2))))
                        .toList(),
                rows);
    }

    private static Table.Row fits(String label, Sample sample, double whole) {
        return row(
                label,
                DoubleStream.of(100 * sample.share() / whole, sample.meanMs(), sample.powerDensityWM2()),
                sample.fitted(WeibullFits::wasp),
                sample.fitted(WeibullFits::likelihood),
                sample.fitted(WeibullFits::moments));
    }

    private Table byMonth() {
        int[] months = new int[series.time().size()];
        series.time()
                .months()
                .forEach(span -> Arrays.fill(
                        months, span.from(), span.until(), span.month().getMonthValue() - 1));
        return course(
                "Mean speed by month",
                "Month (UTC)",
                Stream.of(Month.values())
                        .map(month -> month.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                        .toList(),
                months);
    }

    private Table byHour(ZoneId zone) {
        int[] hours = IntStream.range(0, series.time().size())
                .map(i -> LocalTime.ofInstant(
                                Instant.ofEpochSecond(series.time().startS(i)), zone)
                        .getHour())
                .toArray();
        return course(
                "Mean speed by hour of the day",
                "Hour (" + Stamps.zone(zone) + ")",
                IntStream.range(0, 24)
                        .mapToObj(hour -> LocalTime.of(hour, 0).toString())
                        .toList(),
                hours);
    }

    /** {@code groups} holds each record's row. */
    private Table course(String title, String labelHeading, List<String> labels, int[] groups) {
        List<Column> meansMs = levels.stream()
                .map(level -> level.meansMs(groups, labels.size()))
                .toList();
        return new Table(
                title,
                labelHeading,
                levels.stream()
                        .map(level -> new Table.Heading(level.label(), "m/s", 2))
                        .toList(),
                IntStream.range(0, labels.size())
                        .mapToObj(group ->
                                row(labels.get(group), meansMs.stream().mapToDouble(ofLevel -> ofLevel.get(group))))
                        .filter(row -> row.values().count() > 0)
                        .toList());
    }

    private static Table.Row row(String label, DoubleStream... values) {
        return new Table.Row(
                label, Column.of(Stream.of(values).flatMapToDouble(part -> part).toArray()));
    }
}
