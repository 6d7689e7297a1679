package org.windlass.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.windlass.api.Words;
import org.windlass.api.results.Results;
import org.windlass.report.page.Page;
import org.windlass.report.page.Wording;

/** The answer, at the head of the report. */
final class Verdict {
    private static final int MOST_FIGURES = 4;

    private Verdict() {}

    static List<Page.Figure> figures(Results results) {
        Results.Energy energy = results.energy();
        if (energy == null) {
            return Stream.concat(
                            results.probes().stream()
                                    .map(probe -> speed(probe.name(), probe.heightM(), probe.meanSpeedMs())),
                            results.masts().stream()
                                    .map(mast -> speed(mast.name(), mast.heightM(), mast.meanSpeedMs())))
                    .limit(MOST_FIGURES)
                    .toList();
        }
        int decimals = Wording.decimalsFor(energy.grossGwh());
        List<Page.Figure> figures =
                new ArrayList<>(List.of(new Page.Figure("P50", Words.fixed(energy.p50Gwh(), decimals), "GWh/year")));
        results.exceedance().stream()
                .filter(level -> level.years() == 1 || level.years() == Report.YEARS)
                .forEachOrdered(level -> figures.add(new Page.Figure(
                        "P90 over " + Words.count(level.years(), "year"),
                        Words.fixed(level.p90Gwh(), decimals),
                        "GWh/year")));
        figures.add(new Page.Figure("Capacity factor", Words.fixed(energy.capacityFactorPercent(), 1), "%"));
        return figures;
    }

    static String of(Results results) {
        List<String> references = results.masts().stream()
                .map(Results.MastResult::reference)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<String> uncorrected = results.masts().stream()
                .filter(mast -> mast.reference() == null)
                .map(Results.MastResult::name)
                .toList();
        String basis = "The wind is that of "
                + Words.list(
                        results.masts().stream().map(Results.MastResult::name).toList())
                + (references.isEmpty()
                        ? "."
                        : ", corrected to the long term with " + Words.list(references)
                                + (uncorrected.isEmpty() ? "." : ", but for " + Words.list(uncorrected) + "."));
        Results.Energy energy = results.energy();
        if (energy == null) {
            return basis + " There is no layout, so no energy is calculated.";
        }
        int decimals = Wording.decimalsFor(energy.grossGwh());
        Results.Exceedance decade = results.exceedance().stream()
                .filter(level -> level.years() == Report.YEARS)
                .findFirst()
                .orElseThrow();
        return "The farm has " + Words.count(results.turbines().size(), "turbine") + " and "
                + Words.plain(energy.ratedMw()) + " MW, in a mean free wind of "
                + Words.fixed(
                        results.turbines().stream()
                                .mapToDouble(Results.TurbineResult::meanSpeedMs)
                                .average()
                                .orElseThrow(),
                        1)
                + " m/s at the hubs. " + basis + (isLevel(results) ? " The ground is taken as level." : "")
                + (energy.afterWakesGwh() > 0
                        ? " Of a gross " + Words.fixed(energy.grossGwh(), decimals) + " GWh a year, wakes take "
                                + Words.percent(1 - energy.afterWakesGwh() / energy.grossGwh()) + ", and other losses "
                                + Words.percent(1 - energy.p50Gwh() / energy.afterWakesGwh()) + " of the rest."
                        : "")
                + " The mean of ten years is uncertain by " + Words.fixed(decade.sigmaPercent(), 1)
                + " %, and exceeds its P90 with a probability of nine in ten.";
    }

    private static boolean isLevel(Results results) {
        return results.provenance().methods().stream()
                .anyMatch(used -> used.point().equals("flow") && used.id().equals("flat"));
    }

    private static Page.Figure speed(String name, double heightM, double speedMs) {
        return new Page.Figure(name + " at " + Words.plain(heightM) + " m", Words.fixed(speedMs, 2), "m/s");
    }
}
