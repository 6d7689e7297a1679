package org.windlass.report;

import java.time.LocalTime;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Words;
import org.windlass.api.results.Breakdown;
import org.windlass.api.results.Results;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Wording;

/** The tables of when and from where the energy comes. */
final class BreakdownGrids {
    private BreakdownGrids() {}

    static List<Grid> of(Breakdown breakdown, Results.Energy energy) {
        int decimals = Wording.decimalsFor(energy.grossGwh() / 10);
        double p50Gwh = energy.p50Gwh();
        return Stream.of(
                        new Grid(
                                "By the direction at the mast (GWh/year)",
                                List.of(
                                        Grid.text("Sector"),
                                        Grid.over("Gross"),
                                        Grid.over("Wake loss (%)"),
                                        Grid.over("P50"),
                                        Grid.over("Share (%)")),
                                breakdown.sectors().stream()
                                        .map(sector -> Grid.row(
                                                Grid.text(Words.plain(sector.centreDeg()) + "°"),
                                                Grid.number(sector.grossGwh(), decimals),
                                                Grid.number(100 * (1 - sector.afterWakesGwh() / sector.grossGwh()), 1),
                                                Grid.number(sector.p50Gwh(), decimals),
                                                Grid.number(100 * sector.p50Gwh() / p50Gwh, 1)))
                                        .toList()),
                        new Grid(
                                "By month (GWh/year)",
                                List.of(Grid.text("Month"), Grid.over("P50"), Grid.over("Share (%)")),
                                IntStream.range(0, breakdown.monthsGwh().size())
                                        .mapToObj(month -> Grid.row(
                                                Grid.text(Wording.title(Month.of(month + 1))),
                                                Grid.number(
                                                        breakdown.monthsGwh().get(month), decimals),
                                                Grid.number(
                                                        100
                                                                * breakdown
                                                                        .monthsGwh()
                                                                        .get(month)
                                                                / p50Gwh,
                                                        1)))
                                        .toList()),
                        hours(breakdown.monthHoursGwh(), p50Gwh),
                        new Grid(
                                "What each year of the long term would have given (GWh)",
                                List.of(Grid.text("Year"), Grid.over("Net"), Grid.over("Of P50 (%)")),
                                breakdown.years().stream()
                                        .map(year -> Grid.row(
                                                Grid.text(String.valueOf(year.year())),
                                                Grid.number(year.netGwh(), Wording.decimalsFor(energy.grossGwh())),
                                                Grid.number(100 * year.netGwh() / p50Gwh, 1)))
                                        .toList()))
                .filter(grid -> !grid.rows().isEmpty())
                .toList();
    }

    private static Grid hours(List<List<Double>> months, double p50Gwh) {
        int decimals = Wording.decimalsFor(10 * 1000 * p50Gwh / (12 * 24)) - (p50Gwh >= 30 ? 1 : 0);
        return new Grid(
                "By month and hour, on the project's clock (MWh/year)",
                Stream.concat(
                                Stream.of(Grid.text("From")),
                                Arrays.stream(Month.values())
                                        .map(month ->
                                                Grid.over(Wording.title(month).substring(0, 3))))
                        .toList(),
                IntStream.range(0, months.isEmpty() ? 0 : 24)
                        .mapToObj(hour -> new Grid.Row(
                                Stream.concat(
                                                Stream.of(Grid.text(
                                                        LocalTime.of(hour, 0).toString())),
                                                months.stream()
                                                        .map(month -> Grid.number(1000 * month.get(hour), decimals)))
                                        .toList(),
                                false))
                        .toList());
    }
}
