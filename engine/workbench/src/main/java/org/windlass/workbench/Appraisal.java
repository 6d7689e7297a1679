package org.windlass.workbench;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.results.Results;
import org.windlass.headless.work.Headline;
import org.windlass.report.page.Wording;

/**
 * The farm's energy, as far as it is known for one text.
 *
 * @param exact whether a run would give the same; otherwise it comes from the flow that was solved for an earlier layout, or from a quicker model
 * @param p50Gwh with the next two, null without a layout
 */
record Appraisal(
        boolean exact,
        @Nullable Double p50Gwh,
        @Nullable Double p90Gwh,
        @Nullable Double wakeLossPercent,
        double meanSpeedMs,
        List<OfTurbine> turbines,
        List<String> warnings) {
    record OfTurbine(String name, double meanSpeedMs, double wakeLossPercent, double p50Gwh) {}

    static Appraisal of(Results results, boolean exact) {
        Headline headline = Headline.of(results);
        Results.Energy energy = results.energy();
        return new Appraisal(
                exact,
                headline.p50Gwh(),
                headline.p90Gwh(),
                energy == null ? null : Wording.lossPercent(energy.grossGwh(), energy.afterWakesGwh()),
                headline.meanSpeedMs(),
                results.turbines().stream()
                        .map(one -> new OfTurbine(
                                one.name(),
                                one.meanSpeedMs(),
                                Wording.lossPercent(one.grossGwh(), one.afterWakesGwh()),
                                one.p50Gwh()))
                        .toList(),
                headline.warnings());
    }
}
