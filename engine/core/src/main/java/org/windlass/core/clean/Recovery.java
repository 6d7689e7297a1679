package org.windlass.core.clean;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.windlass.api.Chart;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;

/** Valid records as a share of those that the period has room for, so that absent rows count as missing. */
public final class Recovery {
    private static final double LEAST_USUAL = 0.9;

    private Recovery() {}

    public static void report(Series raw, Series cleaned, Findings findings) {
        findings.table(table("Recovery as read", raw).asDetail());
        findings.table(table("Recovery after cleaning", cleaned).asDetail());
        List<TimeAxis.Span> months = raw.time().months();
        double topM = Collections.max(cleaned.heightsM(Quantity.SPEED));
        BiFunction<String, Column, Chart.Trace> trace = (name, speedMs) -> new Chart.Trace(
                name,
                Chart.Style.BARS,
                Column.generate(months.size(), i -> 100 * months.get(i).recovery(speedMs)));
        findings.chart(new Chart(
                "Recovery of the speed at " + Words.plain(topM) + " m",
                new Chart.Axis(
                        "Month (UTC)",
                        "",
                        months.stream().map(span -> span.month().toString()).toList()),
                new Chart.Axis("Valid records", "%"),
                List.of(
                        trace.apply(
                                "As read",
                                raw.at(
                                        Quantity.SPEED,
                                        raw.nearestHeightM(Quantity.SPEED, topM).orElseThrow())),
                        trace.apply("After cleaning", cleaned.at(Quantity.SPEED, topM)))));
        double best = cleaned.heightsM(Quantity.SPEED).stream()
                .mapToDouble(
                        heightM -> (double) cleaned.at(Quantity.SPEED, heightM).count()
                                / cleaned.time().size())
                .max()
                .orElse(0);
        if (best < LEAST_USUAL) {
            findings.warning(
                    "At the best height only " + Words.percent(best)
                            + " of the records have a valid speed. Gaps often fall in certain weather, such as icing, and then bias the mean.");
        }
    }

    private static Table table(String title, Series series) {
        List<Channel> channels = series.channels();
        List<Table.Row> rows = new ArrayList<>();
        rows.add(new Table.Row(
                "All",
                Column.generate(
                        channels.size(),
                        c -> 100.0
                                * channels.get(c).values().count()
                                / series.time().size())));
        for (TimeAxis.Span span : series.time().months()) {
            rows.add(new Table.Row(
                    span.month().toString(),
                    Column.generate(
                            channels.size(),
                            c -> 100 * span.recovery(channels.get(c).values()))));
        }
        return new Table(
                title,
                "Month (UTC)",
                channels.stream()
                        .map(channel -> new Table.Heading(channel.name(), "%", 1))
                        .toList(),
                rows);
    }
}
