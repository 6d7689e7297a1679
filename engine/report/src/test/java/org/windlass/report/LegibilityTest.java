package org.windlass.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Chart;
import org.windlass.api.Column;
import org.windlass.api.Table;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.wind.TimeAxis;
import org.windlass.report.chart.Plot;
import org.windlass.report.chart.Timeline;
import org.windlass.report.page.Grid;

class LegibilityTest {
    @Test
    void aDirectionAmongSpeedsHasOneDecimal() {
        Table table = new Table(
                "Cleaning",
                "Sensor",
                List.of(
                        new Table.Heading("Records", "", 0),
                        new Table.Heading("Share", "%", 2),
                        new Table.Heading("Mean", "", 3)),
                List.of(
                        new Table.Row("ws (m/s): icing", Column.of(140, 0.13, 7.1144)),
                        new Table.Row("wd (deg): icing", Column.of(140, 0.13, 228.624))));

        assertThat(Grid.of(table).rows())
                .map(row -> row.cells().stream().skip(1).map(Grid.Cell::shown).toList())
                .containsExactly(List.of("140", "0.13", "7.114"), List.of("140", "0.13", "228.6"));
    }

    @Test
    void barsReachBelowZeroOnlyWhereThatShows() {
        assertThat(bars(14, -1e-5)).doesNotContain(">−5<");
        assertThat(bars(14, -0.1)).contains(">−5<");
    }

    @Test
    void theFlagsStartBeyondANameInCapitals() {
        String html = Timeline.of(
                        "M",
                        new TimeAxis(0, 600, 100),
                        List.of(new FlaggedPeriod("WD125", 0, 600, FlaggedPeriod.Kind.RULE, "stuck")))
                .html();

        // The name is 38 units wide in DejaVu Sans, the widest of the usual types.
        assertThat(html).contains("M47.0 15.0L");
    }

    private static String bars(double first, double second) {
        return Plot.of(new Chart(
                        "Wake loss",
                        new Chart.Axis("Sector", ""),
                        new Chart.Axis("Loss", "%"),
                        List.of(new Chart.Trace(
                                "Loss", Chart.Style.BARS, Column.of(10, 11), Column.of(first, second)))))
                .html();
    }
}
