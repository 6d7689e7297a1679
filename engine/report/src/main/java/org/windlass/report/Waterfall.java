package org.windlass.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.windlass.api.Words;
import org.windlass.api.results.Results;

/** The loss table as it is printed. Each loss is the difference of two rounded energies, so the printed figures add up too. */
record Waterfall(BigDecimal grossGwh, List<Step> steps, BigDecimal p50Gwh) {
    record Step(Results.Loss loss, BigDecimal lostGwh, BigDecimal leftGwh) {}

    static Waterfall of(Results results, Results.Energy energy, int decimals) {
        BigDecimal gross = new BigDecimal(Words.fixed(energy.grossGwh(), decimals));
        BigDecimal before = gross;
        double leftGwh = energy.grossGwh();
        List<Step> steps = new ArrayList<>();
        for (Results.Loss loss : results.losses()) {
            leftGwh = steps.size() + 1 == results.losses().size() ? energy.p50Gwh() : leftGwh - loss.gwh();
            BigDecimal left = new BigDecimal(Words.fixed(leftGwh, decimals));
            steps.add(new Step(loss, before.subtract(left), left));
            before = left;
        }
        return new Waterfall(gross, steps, before);
    }
}
