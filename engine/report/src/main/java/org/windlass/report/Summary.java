package org.windlass.report;

import java.util.ArrayList;
import java.util.List;
import org.windlass.api.Words;
import org.windlass.api.results.Finding;
import org.windlass.api.results.Results;
import org.windlass.report.page.Wording;

/** The few lines that a run prints. */
public final class Summary {
    private static final int MOST_PROBES = 12;

    private Summary() {}

    public static List<String> of(Results results) {
        List<String> lines = new ArrayList<>(List.of(results.name(), ""));
        for (Results.MastResult mast : results.masts()) {
            lines.add("Mast " + mast.name() + ": " + Words.fixed(mast.meanSpeedMs(), 2) + " m/s at "
                    + Words.plain(mast.heightM()) + " m"
                    + (mast.reference() == null ? "" : ", corrected with " + mast.reference()));
        }
        results.probes().stream()
                .limit(MOST_PROBES)
                .forEach(probe -> lines.add("Probe " + probe.name() + ": " + Words.fixed(probe.meanSpeedMs(), 2)
                        + " m/s and " + Words.fixed(probe.powerDensityWM2(), 0) + " W/m² at "
                        + Words.plain(probe.heightM()) + " m"));
        if (results.probes().size() > MOST_PROBES) {
            lines.add("The report has " + Words.count(results.probes().size() - MOST_PROBES, "more probe") + ".");
        }
        results.maps()
                .forEach(map -> lines.add("Map " + map.name() + ": " + Words.fixed(map.leastSpeedMs(), 2) + " to "
                        + Words.fixed(map.greatestSpeedMs(), 2) + " m/s at " + Words.plain(map.heightM()) + " m"));
        Results.Energy energy = results.energy();
        if (energy != null) {
            lines.add(Words.count(results.turbines().size(), "turbine") + ", " + Words.plain(energy.ratedMw())
                    + " MW, capacity factor " + Words.fixed(energy.capacityFactorPercent(), 1) + " %");
            lines.add("");
            addEnergy(results, energy, lines);
        }
        long warnings = results.findings().stream()
                .filter(finding -> finding.level() == Finding.Level.WARNING)
                .count();
        lines.add("");
        lines.add(
                warnings == 0
                        ? "No warnings."
                        : Words.count(warnings, "warning") + ": read " + (warnings == 1 ? "it" : "them")
                                + " before you use these numbers.");
        return lines;
    }

    private static void addEnergy(Results results, Results.Energy energy, List<String> lines) {
        int decimals = Wording.decimalsFor(energy.grossGwh());
        int width = Math.min(
                40,
                Math.max(
                        20,
                        2
                                + results.losses().stream()
                                        .mapToInt(loss -> loss.name().length())
                                        .max()
                                        .orElse(0)));
        String line = "%-" + width + "s %10s  %s";
        lines.add(line.formatted("", "GWh/year", "").stripTrailing());
        lines.add(line.formatted("Gross", Words.fixed(energy.grossGwh(), decimals), "")
                .stripTrailing());
        Waterfall.of(results, energy, decimals)
                .steps()
                .forEach(step -> lines.add(line.formatted(
                        "  " + step.loss().name(),
                        step.lostGwh().negate().toPlainString(),
                        "%5s %%".formatted(Words.fixed(step.loss().percent(), 1)))));
        lines.add(line.formatted("P50", Words.fixed(energy.p50Gwh(), decimals), "")
                .stripTrailing());
        results.exceedance()
                .forEach(level -> lines.add(line.formatted(
                        "P90 over " + Words.count(level.years(), "year"),
                        Words.fixed(level.p90Gwh(), decimals),
                        "%5s %% uncertainty".formatted(Words.fixed(level.sigmaPercent(), 1)))));
        results.metered().stream()
                .filter(meter -> meter.turbine() == null)
                .forEach(meter -> lines.add(line.formatted(
                        "Metered, long term",
                        Words.fixed(meter.normalisedGwh(), decimals),
                        "%5s %% error of P50".formatted(Words.fixed(meter.errorPercent(), 1))
                                + (meter.errorSigmas() == null
                                        ? ""
                                        : ", or " + Words.fixed(meter.errorSigmas(), 2) + " σ"))));
    }
}
