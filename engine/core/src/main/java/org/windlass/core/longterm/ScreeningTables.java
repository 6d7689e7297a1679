package org.windlass.core.longterm;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Chart;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.core.journal.Charts;

/** The figures of a screening, for the results. */
final class ScreeningTables {
    private static final List<Table.Heading> OF_THE_TIE = List.of(
            new Table.Heading("Rank", "", 0),
            new Table.Heading("Shared months", "", 1),
            new Table.Heading("Hourly r", "", 3),
            new Table.Heading("Daily r", "", 3),
            new Table.Heading("Monthly r", "", 3),
            new Table.Heading("Best lag", "h", 0),
            new Table.Heading("r at that lag", "", 3),
            new Table.Heading("Wind index of speed", "%", 1));

    private static final List<Table.Heading> OF_THE_YEARS = List.of(
            new Table.Heading("Whole years", "", 0),
            new Table.Heading("Mean speed", "m/s", 2),
            new Table.Heading("Variability", "%", 2),
            new Table.Heading("Mann–Kendall τ", "", 2),
            new Table.Heading("p", "", 3),
            new Table.Heading("Sen slope", "m/s a year", 3));

    private ScreeningTables() {}

    /** Each list has its best first. */
    static void report(List<Tie> passed, List<Tie> rejected, double heightM, Findings findings) {
        List<Tie> ranked = Stream.concat(passed.stream(), rejected.stream()).toList();
        findings.table(new Table(
                "References against the mast at " + Words.plain(heightM) + " m",
                "Reference",
                OF_THE_TIE,
                IntStream.range(0, ranked.size())
                        .mapToObj(i -> ofTheTie(ranked.get(i), i + 1, i < passed.size()))
                        .toList()));
        findings.table(new Table(
                "Steadiness of the references",
                "Reference",
                OF_THE_YEARS,
                ranked.stream().map(ScreeningTables::ofTheYears).toList()));
        List<Table.Row> years = ranked.stream()
                .flatMap(tie -> tie.annual().byYear().keySet().stream())
                .distinct()
                .sorted()
                .map(year -> new Table.Row(
                        year.toString(),
                        Column.generate(
                                ranked.size(),
                                i -> ranked.get(i).annual().byYear().getOrDefault(year, Double.NaN))))
                .toList();
        if (!years.isEmpty()) {
            Table annual = new Table(
                    "Annual mean speeds of the references",
                    "Year",
                    ranked.stream()
                            .map(tie -> new Table.Heading(tie.name(), "m/s", 2))
                            .toList(),
                    years);
            findings.table(annual.asDetail());
            if (years.size() > 1) {
                findings.chart(Charts.of(annual, "Mean speed", Chart.Style.LINE, year -> year));
            }
        }
    }

    private static Table.Row ofTheTie(Tie tie, int rank, boolean passed) {
        return new Table.Row(
                tie.name() + (passed ? "" : " (rejected)"),
                Column.of(Stream.of(
                                Stream.of((double) rank, 12 * tie.sharedYears()),
                                tie.correlations().values().stream(),
                                Stream.of(tie.lag().hours(), tie.lag().correlation(), 100 * tie.windIndex()))
                        .flatMapToDouble(values -> values.mapToDouble(value -> value))
                        .toArray()));
    }

    private static Table.Row ofTheYears(Tie tie) {
        Trend trend = tie.trend();
        return new Table.Row(
                tie.name(),
                Column.of(
                        tie.annual().count(),
                        tie.meanMs(),
                        100 * tie.annual().variability(),
                        trend.tau(),
                        trend.p(),
                        trend.slopeMsAYear()));
    }
}
