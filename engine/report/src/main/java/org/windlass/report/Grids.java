package org.windlass.report;

import static org.windlass.report.Grid.number;
import static org.windlass.report.Grid.over;
import static org.windlass.report.Grid.row;
import static org.windlass.report.Grid.text;
import static org.windlass.report.Grid.total;

import java.util.ArrayList;
import java.util.List;
import org.windlass.api.Words;
import org.windlass.api.results.Provenance;
import org.windlass.api.results.Results;
import org.windlass.api.stage.UncertaintyModel;

/** The tables of the page. */
final class Grids {
    private Grids() {}

    static Grid losses(Results results, Results.Energy energy) {
        int decimals = Wording.decimalsFor(energy.grossGwh());
        List<Grid.Row> rows = new ArrayList<>();
        rows.add(total(text("Gross"), text(""), text(""), text(""), number(energy.grossGwh(), decimals)));
        double leftGwh = energy.grossGwh();
        for (Results.Loss loss : results.losses()) {
            leftGwh -= loss.gwh();
            rows.add(row(
                    text(loss.name()),
                    text(Wording.title(loss.category())),
                    number(loss.percent(), 2),
                    number(loss.gwh(), decimals),
                    number(leftGwh, decimals)));
        }
        double lostGwh = energy.grossGwh() - energy.p50Gwh();
        rows.add(total(
                text("P50"),
                text(""),
                number(100 * lostGwh / energy.grossGwh(), 2),
                number(lostGwh, decimals),
                number(energy.p50Gwh(), decimals)));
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

    static Grid uncertainty(Results results) {
        double sensitivity = results.energy() == null
                ? Double.NaN
                : Math.abs(results.energy().sensitivity());
        List<Grid.Row> rows = new ArrayList<>();
        for (Results.Uncertainty term : results.uncertainty()) {
            boolean ofSpeed = term.of() == UncertaintyModel.Of.SPEED;
            rows.add(row(
                    text(term.name() + (term.years() == null ? "" : ", " + Words.count(term.years(), "year"))),
                    text(term.source()),
                    number(ofSpeed ? term.percent() : Double.NaN, 1),
                    number(term.percent() * (ofSpeed ? sensitivity : 1), 1)));
        }
        results.exceedance()
                .forEach(level -> rows.add(total(
                        text("Total, " + Words.count(level.years(), "year")),
                        text(""),
                        text(""),
                        number(level.sigmaPercent(), 1))));
        return new Grid(
                "Terms, each one standard deviation",
                List.of(text("Term"), text("Source"), over("Of speed (%)"), over("Of energy (%)")),
                rows);
    }

    static Grid exceedance(Results results, Results.Energy energy) {
        int decimals = Wording.decimalsFor(energy.grossGwh());
        return new Grid(
                "Mean annual energy that is exceeded with 50, 75, 90 and 99 % probability (GWh/year)",
                List.of(text("Over"), over("σ (%)"), over("P50"), over("P75"), over("P90"), over("P99")),
                results.exceedance().stream()
                        .map(level -> row(
                                text(Words.count(level.years(), "year")),
                                number(level.sigmaPercent(), 1),
                                number(energy.p50Gwh(), decimals),
                                number(level.p75Gwh(), decimals),
                                number(level.p90Gwh(), decimals),
                                number(level.p99Gwh(), decimals)))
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
