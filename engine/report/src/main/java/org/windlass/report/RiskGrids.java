package org.windlass.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Words;
import org.windlass.api.results.Results;
import org.windlass.api.stage.UncertaintyModel;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Wording;

/** The tables of the uncertainty, and of what checks the forecast. */
final class RiskGrids {
    private RiskGrids() {}

    static Grid terms(Results results) {
        double sensitivity = results.energy() == null
                ? Double.NaN
                : Math.abs(results.energy().sensitivity());
        List<Grid.Row> rows = new ArrayList<>();
        for (UncertaintyModel.Group group : UncertaintyModel.Group.values()) {
            results.uncertainty().stream().filter(term -> term.group() == group).forEach(term -> {
                boolean ofSpeed = term.of() == UncertaintyModel.Of.SPEED;
                rows.add(Grid.row(
                        Grid.text(term.name() + (term.years() == null ? "" : ", " + Words.count(term.years(), "year"))),
                        Grid.text(term.basis() == UncertaintyModel.Basis.USER ? "User's" : Wording.title(term.basis())),
                        Grid.text(term.years() == null || term.years() == 1 ? term.origin() : ""),
                        Grid.number(ofSpeed ? term.percent() : Double.NaN, 1),
                        Grid.number(term.percent() * (ofSpeed ? sensitivity : 1), 1)));
            });
            boolean model = group == UncertaintyModel.Group.MODEL_SPECIFIC;
            results.exceedance().stream()
                    .filter(level -> level.years() == 10)
                    .forEach(level -> rows.add(Grid.total(
                            Grid.text(model ? "Model-specific" : "Site-specific"),
                            Grid.text(""),
                            Grid.text("Together, over 10 years"),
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

    static Grid exceedance(Results results, Results.Energy energy) {
        int decimals = Wording.decimalsFor(energy.grossGwh());
        Function<Results.Exceedance, Map<Double, Double>> levels = horizon -> {
            Map<Double, Double> all = new TreeMap<>();
            horizon.levels().forEach(level -> all.put(level.percent(), level.gwh()));
            all.putAll(Map.of(
                    50.0, energy.p50Gwh(), 75.0, horizon.p75Gwh(), 90.0, horizon.p90Gwh(), 99.0, horizon.p99Gwh()));
            return all;
        };
        return new Grid(
                "Mean annual energy that is exceeded with each probability (GWh/year)",
                Stream.concat(
                                Stream.of(Grid.text("Over"), Grid.over("σ (%)")),
                                levels.apply(results.exceedance().get(0)).keySet().stream()
                                        .map(percent -> Grid.over("P" + Words.plain(percent))))
                        .toList(),
                results.exceedance().stream()
                        .map(horizon -> new Grid.Row(
                                Stream.concat(
                                                Stream.of(
                                                        Grid.text(Words.count(horizon.years(), "year")),
                                                        Grid.number(horizon.sigmaPercent(), 1)),
                                                levels.apply(horizon).values().stream()
                                                        .map(gwh -> Grid.number(gwh, decimals)))
                                        .toList(),
                                false))
                        .toList());
    }

    static Grid improvements(Results results, Results.Energy energy) {
        return new Grid(
                "What would raise P90 over 10 years, if P50 stayed as it is",
                List.of(Grid.text("Measure"), Grid.over("Gain (GWh/year)"), Grid.over("Gain (% of P50)")),
                results.improvements().stream()
                        .map(one -> Grid.row(
                                Grid.text(one.measure()),
                                Grid.number(one.gainGwh(), Wording.decimalsFor(energy.grossGwh()) + 1),
                                Grid.number(100 * one.gainGwh() / energy.p50Gwh(), 2)))
                        .toList());
    }

    static Grid conditions(Results results) {
        return new Grid(
                "Each turbine's site, and the least demanding class of IEC 61400-1 that passes",
                List.of(
                        Grid.text("Turbine"),
                        Grid.over("Mean speed (m/s)"),
                        Grid.over("50-year wind (m/s)"),
                        Grid.over("Effective turbulence at 15 m/s (%)"),
                        Grid.over("Shear exponent"),
                        Grid.over("Steepest inflow (°)"),
                        Grid.over("Air (kg/m³)"),
                        Grid.text("Class")),
                results.siteConditions().stream()
                        .map(one -> Grid.row(
                                Grid.text(one.turbine()),
                                Grid.number(one.meanSpeedMs(), 2),
                                Grid.number(one.v50Ms(), 1),
                                known(one.effectiveTurbulencePercent(), 1),
                                known(one.shearExponent(), 2),
                                known(one.inflowDeg(), 1),
                                Grid.number(one.airDensityKgM3(), 3),
                                Grid.text(one.iecClass())))
                        .toList());
    }

    static Grid metered(Results results) {
        int decimals = Wording.decimalsFor(results.metered().get(0).p50Gwh());
        return new Grid(
                "P50 against the meters (GWh/year)",
                List.of(
                        Grid.text("Meter"),
                        Grid.over("Months"),
                        Grid.over("Metered"),
                        Grid.over("Long term"),
                        Grid.over("P50"),
                        Grid.over("Error (%)"),
                        Grid.over("Error (σ)"),
                        Grid.over("r²")),
                results.metered().stream()
                        .map(one -> new Grid.Row(
                                List.of(
                                        Grid.text(requireNonNullElse(one.turbine(), "Farm")),
                                        Grid.number(one.months(), 0),
                                        Grid.number(one.meteredGwh(), decimals),
                                        Grid.number(one.normalisedGwh(), decimals),
                                        Grid.number(one.p50Gwh(), decimals),
                                        Grid.number(one.errorPercent(), 1),
                                        known(one.errorSigmas(), 2),
                                        known(one.rSquared(), 2)),
                                one.turbine() == null))
                        .toList());
    }

    private static Grid.Cell known(@Nullable Double value, int decimals) {
        return Grid.number(requireNonNullElse(value, Double.NaN), decimals);
    }
}
