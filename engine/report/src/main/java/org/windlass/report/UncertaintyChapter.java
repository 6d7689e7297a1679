package org.windlass.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.windlass.api.Chart;
import org.windlass.api.Column;
import org.windlass.api.Words;
import org.windlass.api.results.Results;
import org.windlass.api.stage.UncertaintyModel;
import org.windlass.report.chart.Bars;
import org.windlass.report.chart.Palette;
import org.windlass.report.chart.Picture;
import org.windlass.report.chart.Plot;
import org.windlass.report.page.Block;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Wording;

/** The terms of uncertainty, and the energy that is exceeded with each probability. */
record UncertaintyChapter(Results results) {

    /** Probabilities in percent, and the standard deviations by which their energy lies below P50. */
    private static final Column PERCENTS = Column.of(1, 2.5, 5, 10, 15, 25, 35, 50, 65, 75, 85, 90, 95, 97.5, 99);

    private static final Column DEVIATIONS = Column.of(
            -2.3263, -1.96, -1.6449, -1.2816, -1.0364, -0.6745, -0.3853, 0, 0.3853, 0.6745, 1.0364, 1.2816, 1.6449,
            1.96, 2.3263);

    List<Block> blocks() {
        Results.Energy energy = results.energy();
        if (energy == null) {
            return results.uncertainty().isEmpty()
                    ? List.of()
                    : List.of(
                            Block.text("There is no layout, so the terms are those of the wind at the probes."),
                            terms(Double.NaN));
        }
        return List.of(
                Block.text("One percent more wind gives " + Words.fixed(energy.sensitivity(), 2) + " % more energy. "
                        + results.combination()),
                bars(Math.abs(energy.sensitivity())),
                curve(energy),
                exceedance(energy),
                terms(Math.abs(energy.sensitivity())),
                improvements(energy));
    }

    private Picture bars(double sensitivity) {
        Stream<Bars.Bar> terms = results.uncertainty().stream()
                .filter(term -> term.years() == null || term.years() == Report.YEARS)
                .map(term -> bar(term.name(), ofEnergy(term, sensitivity), Palette.BLUE))
                .sorted(Comparator.comparingDouble(Bars.Bar::to).reversed());
        Stream<Bars.Bar> total = results.exceedance().stream()
                .filter(level -> level.years() == Report.YEARS)
                .map(level -> bar("Together", level.sigmaPercent(), Palette.INK));
        return new Picture(
                "The terms over ten years",
                Bars.narrow(Stream.concat(terms, total).toList(), "Standard deviation of the energy (%)"),
                List.of(),
                "",
                false);
    }

    private static Bars.Bar bar(String name, double percent, String colour) {
        return new Bars.Bar(name, 0, percent, colour, Words.fixed(percent, 1));
    }

    /** Levels that were simulated, or cut off at zero, are joined as they are. */
    private Picture curve(Results.Energy energy) {
        List<Chart.Trace> traces = new ArrayList<>();
        double drawnPercent = Double.POSITIVE_INFINITY;
        for (Results.Exceedance horizon : results.exceedance()) {
            // A curve that is nearly the last one would only hide it.
            if (horizon.years() != Report.YEARS && horizon.sigmaPercent() > 0.95 * drawnPercent) {
                continue;
            }
            drawnPercent = horizon.sigmaPercent();
            Column normalGwh =
                    DEVIATIONS.map(deviations -> energy.p50Gwh() * (1 - deviations * horizon.sigmaPercent() / 100));
            Map<Double, Double> levels = levels(horizon, energy);
            boolean normal = Math.abs(normalGwh.get(normalGwh.size() - 1) - horizon.p99Gwh()) < 1e-4 * energy.p50Gwh();
            traces.add(new Chart.Trace(
                    Words.count(horizon.years(), "year"),
                    Chart.Style.LINE,
                    normal
                            ? normalGwh
                            : Column.of(levels.values().stream()
                                    .mapToDouble(gwh -> gwh)
                                    .toArray()),
                    normal
                            ? PERCENTS
                            : Column.of(levels.keySet().stream()
                                    .mapToDouble(percent -> percent)
                                    .toArray())));
        }
        return Plot.of(new Chart(
                "The exceedance curve",
                new Chart.Axis("Mean annual energy", "GWh"),
                new Chart.Axis("Probability of more", "%"),
                traces));
    }

    private static Map<Double, Double> levels(Results.Exceedance horizon, Results.Energy energy) {
        Map<Double, Double> all = new TreeMap<>();
        horizon.levels().forEach(level -> all.put(level.percent(), level.gwh()));
        all.putAll(
                Map.of(50.0, energy.p50Gwh(), 75.0, horizon.p75Gwh(), 90.0, horizon.p90Gwh(), 99.0, horizon.p99Gwh()));
        return all;
    }

    private static double ofEnergy(Results.Uncertainty term, double sensitivity) {
        return term.percent() * (term.of() == UncertaintyModel.Of.SPEED ? sensitivity : 1);
    }

    private Grid terms(double sensitivity) {
        List<Grid.Row> rows = new ArrayList<>();
        for (UncertaintyModel.Group group : UncertaintyModel.Group.values()) {
            results.uncertainty().stream()
                    .filter(term -> term.group() == group)
                    .forEachOrdered(term -> rows.add(Grid.row(
                            Grid.text(term.name()
                                    + (term.years() == null ? "" : ", " + Words.count(term.years(), "year"))),
                            Grid.text(
                                    term.basis() == UncertaintyModel.Basis.USER
                                            ? "User's"
                                            : Wording.title(term.basis())),
                            Grid.text(term.years() == null || term.years() == 1 ? term.origin() : ""),
                            Grid.number(term.of() == UncertaintyModel.Of.SPEED ? term.percent() : Double.NaN, 1),
                            Grid.number(ofEnergy(term, sensitivity), 1))));
            boolean model = group == UncertaintyModel.Group.MODEL_SPECIFIC;
            results.exceedance().stream()
                    .filter(level -> level.years() == Report.YEARS)
                    .forEachOrdered(level -> rows.add(Grid.total(
                            Grid.text(model ? "Model-specific" : "Site-specific"),
                            Grid.text(""),
                            Grid.text("Together, over " + Report.YEARS + " years"),
                            Grid.text(""),
                            Grid.number(model ? level.modelSpecificPercent() : level.siteSpecificPercent(), 1))));
        }
        return new Grid(
                "Terms, each one standard deviation",
                List.of(
                        Grid.text("Term"),
                        Grid.text("Basis"),
                        Grid.text("Where it comes from"),
                        Grid.over("Of speed (%)"),
                        Grid.over("Of energy (%)")),
                rows);
    }

    private Grid exceedance(Results.Energy energy) {
        int decimals = Wording.decimalsFor(energy.grossGwh());
        return new Grid(
                "Mean annual energy that is exceeded with each probability (GWh/year)",
                Stream.concat(
                                Stream.of(Grid.text("Over"), Grid.over("σ (%)")),
                                levels(results.exceedance().get(0), energy).keySet().stream()
                                        .map(percent -> Grid.over("P" + Words.plain(percent))))
                        .toList(),
                results.exceedance().stream()
                        .map(horizon -> new Grid.Row(
                                Stream.concat(
                                                Stream.of(
                                                        Grid.text(Words.count(horizon.years(), "year")),
                                                        Grid.number(horizon.sigmaPercent(), 1)),
                                                levels(horizon, energy).values().stream()
                                                        .map(gwh -> Grid.number(gwh, decimals)))
                                        .toList(),
                                false))
                        .toList());
    }

    private Grid improvements(Results.Energy energy) {
        return new Grid(
                "What would raise P90 over " + Report.YEARS + " years, if P50 stayed as it is",
                List.of(Grid.text("Measure"), Grid.over("Gain (GWh/year)"), Grid.over("Gain (% of P50)")),
                results.improvements().stream()
                        .map(one -> Grid.row(
                                Grid.text(one.measure()),
                                Grid.number(one.gainGwh(), Wording.decimalsFor(energy.grossGwh()) + 1),
                                Grid.number(100 * one.gainGwh() / energy.p50Gwh(), 2)))
                        .toList());
    }
}
