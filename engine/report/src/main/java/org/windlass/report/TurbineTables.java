package org.windlass.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.windlass.api.results.Results;
import org.windlass.api.results.SiteConditions;
import org.windlass.report.page.Block;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Wording;

/** The tables with a row for each turbine or probe. */
final class TurbineTables {
    private TurbineTables() {}

    static List<Block> all(Results results) {
        if (results.turbines().isEmpty()) {
            return List.of();
        }
        int decimals = Wording.decimalsFor(10
                        * results.turbines().stream()
                                .mapToDouble(Results.TurbineResult::grossGwh)
                                .max()
                                .orElse(0))
                + 1;
        List<Block> blocks = new ArrayList<>(
                List.of(turbines(results, decimals), yields(results, decimals).asDetail()));
        if (!results.siteConditions().isEmpty()) {
            blocks.add(
                    Block.text(
                            "The site conditions are a screening, and no certification. S means that no standard class passes."));
            blocks.add(conditions(results));
        }
        return blocks;
    }

    static List<Block> probes(Results results) {
        return List.of(Grid.of(
                "Long-term free wind at the probes",
                results.probes(),
                List.of(
                        Grid.Field.text("Probe", Results.ProbeResult::name),
                        Grid.Field.number("x (m)", 0, Results.ProbeResult::xM),
                        Grid.Field.number("y (m)", 0, Results.ProbeResult::yM),
                        Grid.Field.number("Height (m)", 1, Results.ProbeResult::heightM),
                        Grid.Field.number("Speed (m/s)", 2, Results.ProbeResult::meanSpeedMs),
                        Grid.Field.number("Air (kg/m³)", 3, Results.ProbeResult::airDensityKgM3),
                        Grid.Field.number("Power density (W/m²)", 0, Results.ProbeResult::powerDensityWM2))));
    }

    private static Grid turbines(Results results, int decimals) {
        boolean wholeMetres = results.turbines().stream()
                .allMatch(turbine -> turbine.hubHeightM() == Math.rint(turbine.hubHeightM()));
        return Grid.of(
                "Turbines",
                results.turbines(),
                List.of(
                        Grid.Field.text("Turbine", Results.TurbineResult::name),
                        Grid.Field.text("Type", Results.TurbineResult::type),
                        Grid.Field.number("x (m)", 0, Results.TurbineResult::xM),
                        Grid.Field.number("y (m)", 0, Results.TurbineResult::yM),
                        Grid.Field.number("Hub (m)", wholeMetres ? 0 : 1, Results.TurbineResult::hubHeightM),
                        Grid.Field.number("Free wind (m/s)", 2, Results.TurbineResult::meanSpeedMs),
                        Grid.Field.number("Air (kg/m³)", 3, Results.TurbineResult::airDensityKgM3),
                        Grid.Field.number("Gross (GWh/year)", decimals, Results.TurbineResult::grossGwh),
                        Grid.Field.number("Wake loss (%)", 1, SiteMaps::wakeLossPercent),
                        Grid.Field.number("P50 (GWh/year)", decimals, Results.TurbineResult::p50Gwh)));
    }

    private static Grid yields(Results results, int decimals) {
        int horizon = results.exceedance().stream()
                .map(Results.Exceedance::years)
                .toList()
                .indexOf(Report.YEARS);
        return Grid.of(
                "Each turbine's yield, and its uncertainty over " + Report.YEARS + " years",
                results.turbines(),
                List.of(
                        Grid.Field.text("Turbine", Results.TurbineResult::name),
                        Grid.Field.number("P50 (GWh/year)", decimals, Results.TurbineResult::p50Gwh),
                        Grid.Field.number("Capacity factor (%)", 1, Results.TurbineResult::capacityFactorPercent),
                        Grid.Field.number("Full-load hours", 0, Results.TurbineResult::fullLoadHours),
                        Grid.Field.number("Operating share (%)", 1, Results.TurbineResult::operatingSharePercent),
                        Grid.Field.number("Sensitivity", 2, Results.TurbineResult::sensitivity),
                        Grid.Field.number(
                                "σ (%)", 1, turbine -> turbine.sigmaPercent().get(horizon)),
                        Grid.Field.number(
                                "P90 (GWh/year)",
                                decimals,
                                turbine -> turbine.p90Gwh().get(horizon))));
    }

    private static Grid conditions(Results results) {
        return Grid.of(
                "Each turbine's site, and the least demanding class of IEC 61400-1 that passes",
                results.siteConditions(),
                List.of(
                        Grid.Field.text("Turbine", SiteConditions::turbine),
                        Grid.Field.number("Mean speed (m/s)", 2, SiteConditions::meanSpeedMs),
                        Grid.Field.number("50-year wind (m/s)", 1, SiteConditions::v50Ms),
                        Grid.Field.number(
                                "Effective turbulence at 15 m/s (%)",
                                1, one -> requireNonNullElse(one.effectiveTurbulencePercent(), Double.NaN)),
                        Grid.Field.number(
                                "Shear exponent", 2, one -> requireNonNullElse(one.shearExponent(), Double.NaN)),
                        Grid.Field.number(
                                "Steepest inflow (°)", 1, one -> requireNonNullElse(one.inflowDeg(), Double.NaN)),
                        Grid.Field.number("Air (kg/m³)", 3, SiteConditions::airDensityKgM3),
                        Grid.Field.text("Class", SiteConditions::iecClass)));
    }
}
