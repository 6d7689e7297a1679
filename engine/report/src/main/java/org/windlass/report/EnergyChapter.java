package org.windlass.report;

import java.time.LocalTime;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Chart;
import org.windlass.api.Column;
import org.windlass.api.Words;
import org.windlass.api.results.Breakdown;
import org.windlass.api.results.Results;
import org.windlass.report.chart.Picture;
import org.windlass.report.chart.Plot;
import org.windlass.report.page.Block;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Wording;

/** The wakes, and when and from where the energy comes. */
record EnergyChapter(Results results, Results.Energy energy) {
    private static final List<String> MONTHS = Arrays.stream(Month.values())
            .map(month -> Wording.title(month).substring(0, 3))
            .toList();

    List<Block> blocks(SiteMaps maps) {
        List<Block> blocks =
                new ArrayList<>(List.of(Block.text("P50 amounts to " + Words.fixed(energy.fullLoadHours(), 0)
                        + " full-load hours. The wind lies between cut-in and cut-out for "
                        + Words.fixed(energy.operatingSharePercent(), 1) + " % of the time.")));
        Breakdown breakdown = results.breakdown();
        boolean waked = energy.afterWakesGwh() < energy.grossGwh();
        if (waked) {
            blocks.add(maps.wakes());
            blocks.add(bars(
                    "Wake loss by turbine",
                    "Turbine",
                    results.turbines(),
                    Results.TurbineResult::name,
                    new Chart.Axis("Wake loss", "%"),
                    SiteMaps::wakeLossPercent));
        }
        if (breakdown == null) {
            return blocks;
        }
        Function<Breakdown.Sector, String> direction = sector -> Words.plain(sector.centreDeg());
        if (waked) {
            blocks.add(bars(
                    "Wake loss by direction",
                    "Direction at the mast (°)",
                    breakdown.sectors(),
                    direction,
                    new Chart.Axis("Wake loss", "%"),
                    EnergyChapter::wakeLossPercent));
        }
        blocks.add(bars(
                "P50 by direction",
                "Direction at the mast (°)",
                breakdown.sectors(),
                direction,
                new Chart.Axis("Energy", "GWh/year"),
                Breakdown.Sector::p50Gwh));
        if (!breakdown.monthsGwh().isEmpty()) {
            blocks.add(bars(
                    "P50 by month",
                    "Month",
                    IntStream.range(0, 12).boxed().toList(),
                    MONTHS::get,
                    new Chart.Axis("Energy", "GWh"),
                    breakdown.monthsGwh()::get));
        }
        if (breakdown.years().size() > 1) {
            blocks.add(bars(
                    "What each year would have given",
                    "Year",
                    breakdown.years(),
                    year -> String.valueOf(year.year()),
                    new Chart.Axis("Net energy", "GWh"),
                    Breakdown.OneYear::netGwh));
        }
        blocks.addAll(List.of(
                sectors(breakdown),
                months(breakdown).asDetail(),
                hours(breakdown.monthHoursGwh()).asDetail(),
                years(breakdown).asDetail()));
        return blocks;
    }

    private static <T> Picture bars(
            String title,
            String axis,
            List<T> items,
            Function<T, String> label,
            Chart.Axis quantity,
            ToDoubleFunction<T> value) {
        return Plot.of(new Chart(
                title,
                new Chart.Axis(axis, "", items.stream().map(label).toList()),
                quantity,
                List.of(new Chart.Trace(
                        title,
                        Chart.Style.BARS,
                        Column.of(items.stream().mapToDouble(value).toArray())))));
    }

    private static double wakeLossPercent(Breakdown.Sector sector) {
        return Wording.lossPercent(sector.grossGwh(), sector.afterWakesGwh());
    }

    private Grid sectors(Breakdown breakdown) {
        int decimals = Wording.decimalsFor(energy.grossGwh());
        return new Grid(
                "Energy by the direction at the mast",
                List.of(
                        Grid.text("Sector"),
                        Grid.over("Gross (GWh/year)"),
                        Grid.over("Wake loss (%)"),
                        Grid.over("P50 (GWh/year)"),
                        Grid.over("Share (%)")),
                breakdown.sectors().stream()
                        .map(sector -> Grid.row(
                                Grid.text(Words.plain(sector.centreDeg()) + "°"),
                                Grid.number(sector.grossGwh(), decimals),
                                Grid.number(wakeLossPercent(sector), 1),
                                Grid.number(sector.p50Gwh(), decimals),
                                share(sector.p50Gwh())))
                        .toList());
    }

    private Grid months(Breakdown breakdown) {
        List<Double> gwh = breakdown.monthsGwh();
        return new Grid(
                "Energy by month",
                List.of(Grid.text("Month"), Grid.over("P50 (GWh)"), Grid.over("Share (%)")),
                IntStream.range(0, gwh.size())
                        .mapToObj(month -> Grid.row(
                                Grid.text(Wording.title(Month.of(month + 1))),
                                Grid.number(gwh.get(month), Wording.decimalsFor(energy.grossGwh())),
                                share(gwh.get(month))))
                        .toList());
    }

    private Grid years(Breakdown breakdown) {
        return new Grid(
                "What each year of the long term would have given",
                List.of(Grid.text("Year"), Grid.over("Net (GWh)"), Grid.over("Of P50 (%)")),
                breakdown.years().stream()
                        .map(year -> Grid.row(
                                Grid.text(String.valueOf(year.year())),
                                Grid.number(year.netGwh(), Wording.decimalsFor(energy.grossGwh())),
                                share(year.netGwh())))
                        .toList());
    }

    private Grid hours(List<List<Double>> months) {
        int decimals = Wording.decimalsFor(10 * 1000 * energy.p50Gwh() / (12 * 24)) - (energy.p50Gwh() >= 30 ? 1 : 0);
        return new Grid(
                "Energy by month and hour, on the project's clock (MWh/year)",
                Stream.concat(Stream.of(Grid.text("From")), MONTHS.stream().map(Grid::over))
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

    private Grid.Cell share(double gwh) {
        return Grid.number(100 * gwh / energy.p50Gwh(), 1);
    }
}
