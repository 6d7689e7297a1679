package org.windlass.core.pipeline;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.results.Results;
import org.windlass.api.stage.UncertaintyModel;

/** Combines independent terms into one normal distribution of the energy for each horizon. */
final class Exceedances {
    /** In years. */
    static final List<Integer> HORIZONS = List.of(1, 10, 20);

    private static final double Z75 = 0.6744897501960817;
    private static final double Z90 = 1.2815515655446004;
    private static final double Z99 = 2.3263478740408408;
    private static final double MOST_USUAL_PERCENT = 25;

    private Exceedances() {}

    static List<Results.Exceedance> of(
            double p50Gwh, double sensitivity, List<Results.Uncertainty> terms, Findings findings) {
        List<Results.Exceedance> levels = HORIZONS.stream()
                .map(years -> at(years, p50Gwh, sensitivity, terms))
                .toList();
        double sigmaPercent = levels.get(0).sigmaPercent();
        if (sigmaPercent > MOST_USUAL_PERCENT) {
            findings.warning(
                    "The uncertainty of one year's energy is " + Words.fixed(sigmaPercent, 1)
                            + " %. Above 25 % the normal distribution is a poor guide, and P90 and P99 mean little. Reduce the largest terms.");
        }
        return levels;
    }

    private static Results.Exceedance at(
            int years, double p50Gwh, double sensitivity, List<Results.Uncertainty> terms) {
        double sigmaPercent = Math.sqrt(terms.stream()
                .filter(term -> term.years() == null || term.years() == years)
                .mapToDouble(term -> term.percent() * (term.of() == UncertaintyModel.Of.SPEED ? sensitivity : 1))
                .map(percent -> percent * percent)
                .sum());
        DoubleUnaryOperator exceeded = z -> Math.max(0, p50Gwh * (1 - z * sigmaPercent / 100));
        return new Results.Exceedance(
                years,
                sigmaPercent,
                exceeded.applyAsDouble(Z75),
                exceeded.applyAsDouble(Z90),
                exceeded.applyAsDouble(Z99));
    }
}
