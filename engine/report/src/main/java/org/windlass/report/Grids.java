package org.windlass.report;

import static org.windlass.report.page.Grid.number;
import static org.windlass.report.page.Grid.over;
import static org.windlass.report.page.Grid.row;
import static org.windlass.report.page.Grid.text;
import static org.windlass.report.page.Grid.total;

import java.util.ArrayList;
import java.util.List;
import org.windlass.api.Words;
import org.windlass.api.results.Provenance;
import org.windlass.api.results.Results;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Wording;

/** The tables of the page. */
final class Grids {
    private Grids() {}

    static Grid losses(Results results, Results.Energy energy) {
        Waterfall way = Waterfall.of(results, energy, Wording.decimalsFor(energy.grossGwh()) + 1);
        List<Grid.Row> rows = new ArrayList<>();
        rows.add(total(text("Gross"), text(""), text(""), text(""), over(way.grossGwh())));
        for (Waterfall.Step step : way.steps()) {
            rows.add(row(
                    text(step.loss().name()),
                    text(Wording.title(step.loss().category())),
                    number(step.loss().percent(), 2),
                    over(step.lostGwh().toPlainString()),
                    over(step.leftGwh().toPlainString())));
        }
        rows.add(total(
                text("P50"),
                text(""),
                number(100 * (1 - energy.p50Gwh() / energy.grossGwh()), 2),
                over(way.lostGwh()),
                over(way.p50Gwh())));
        return new Grid(
                "From gross energy to P50",
                List.of(
                        text("Step"),
                        text("Category"),
                        over("Loss (%)"),
                        over("Loss (GWh/year)"),
                        over("Left (GWh/year)")),
                rows);
    }

    static Grid turbineYields(Results results) {
        int horizon = results.exceedance().stream()
                .map(Results.Exceedance::years)
                .toList()
                .indexOf(10);
        int decimals = Wording.decimalsFor(results.turbines().stream()
                .mapToDouble(Results.TurbineResult::grossGwh)
                .max()
                .orElse(0));
        return new Grid(
                "Each turbine's yield, and its uncertainty over 10 years",
                List.of(
                        text("Turbine"),
                        over("P50 (GWh/year)"),
                        over("Capacity factor (%)"),
                        over("Full-load hours"),
                        over("Operating share (%)"),
                        over("Sensitivity"),
                        over("σ (%)"),
                        over("P90 (GWh/year)")),
                results.turbines().stream()
                        .map(turbine -> row(
                                text(turbine.name()),
                                number(turbine.p50Gwh(), decimals),
                                number(turbine.capacityFactorPercent(), 1),
                                number(turbine.fullLoadHours(), 0),
                                number(turbine.operatingSharePercent(), 1),
                                number(turbine.sensitivity(), 2),
                                number(turbine.sigmaPercent().get(horizon), 1),
                                number(turbine.p90Gwh().get(horizon), decimals)))
                        .toList());
    }

    static Grid turbines(Results results) {
        int decimals = Wording.decimalsFor(results.turbines().stream()
                .mapToDouble(Results.TurbineResult::grossGwh)
                .max()
                .orElse(0));
        return new Grid(
                "Each turbine, with its long-term free wind at the hub",
                List.of(
                        text("Turbine"),
                        text("Type"),
                        over("x (m)"),
                        over("y (m)"),
                        over("Hub (m)"),
                        over("Speed (m/s)"),
                        over("Air (kg/m³)"),
                        over("Gross (GWh/year)"),
                        over("Wake loss (%)"),
                        over("P50 (GWh/year)")),
                results.turbines().stream()
                        .map(turbine -> row(
                                text(turbine.name()),
                                text(turbine.type()),
                                number(turbine.xM(), 0),
                                number(turbine.yM(), 0),
                                over(Words.plain(turbine.hubHeightM())),
                                number(turbine.meanSpeedMs(), 2),
                                number(turbine.airDensityKgM3(), 3),
                                number(turbine.grossGwh(), decimals),
                                number(LayoutMap.wakeLossPercent(turbine), 1),
                                number(turbine.p50Gwh(), decimals)))
                        .toList());
    }

    static Grid probes(Results results) {
        return new Grid(
                "Long-term free wind at the probes",
                List.of(
                        text("Probe"),
                        over("x (m)"),
                        over("y (m)"),
                        over("Height (m)"),
                        over("Speed (m/s)"),
                        over("Air (kg/m³)"),
                        over("Power density (W/m²)")),
                results.probes().stream()
                        .map(probe -> row(
                                text(probe.name()),
                                number(probe.xM(), 0),
                                number(probe.yM(), 0),
                                over(Words.plain(probe.heightM())),
                                number(probe.meanSpeedMs(), 2),
                                number(probe.airDensityKgM3(), 3),
                                number(probe.powerDensityWM2(), 0)))
                        .toList());
    }

    static List<Grid> provenance(Provenance provenance) {
        return List.of(
                new Grid(
                        "Input files",
                        List.of(text("File"), text("SHA-256")),
                        provenance.inputs().stream()
                                .map(input -> row(text(input.path()), text(input.sha256())))
                                .toList()),
                new Grid(
                        "Plugins",
                        List.of(text("Plugin"), text("Version")),
                        provenance.plugins().stream()
                                .map(plugin -> row(text(plugin.id()), text(plugin.version())))
                                .toList()),
                new Grid(
                        "Options",
                        List.of(text("Key"), text("Value"), text("From")),
                        provenance.options().stream()
                                .map(option -> row(
                                        text(option.key()),
                                        text(option.value()),
                                        text(option.byDefault() ? "default" : "project")))
                                .toList()));
    }
}
