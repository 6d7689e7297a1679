package org.windlass.plugins.profile.auto;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.Weibull;
import org.windlass.stats.Folds;
import org.windlass.stats.Scores;
import org.windlass.stats.WeibullFits;
import org.windlass.stats.Yardstick;

/** Scores predictions against one observed column, in the records that it has. */
final class Scorer {
    /** What is compared of a column of speeds. A and k keep its mean and variance, and are NaN where none do. */
    private record Figures(double scaleMs, double shape, double meanCube, Column blockSumsKw) {}

    private final Column observedMs;

    private final Folds blocks;
    private final Yardstick yardstick;
    private final Figures observed;

    Scorer(TimeAxis time, Column observedMs, @Nullable PowerCurve turbine) {
        this.observedMs = observedMs;

        blocks = Folds.of(time, observedMs);
        yardstick = Yardstick.of(turbine, observedMs.mean());
        observed = figures(observedMs);
    }

    /** The prediction must have every observed record. */
    Scorecard score(Column predictedMs) {
        Figures predicted = figures(predictedMs);
        double totalKw = observed.blockSumsKw().summary().getSum();
        return new Scorecard(
                Scores.of(predictedMs, observedMs),
                Scores.error(predicted.scaleMs(), observed.scaleMs()),
                Scores.error(predicted.shape(), observed.shape()),
                Scores.error(predicted.meanCube(), observed.meanCube()),
                Column.generate(
                        blocks.count(),
                        block -> (predicted.blockSumsKw().get(block)
                                        - observed.blockSumsKw().get(block))
                                / totalKw));
    }

    /** The blocks of time, as a plural noun. */
    String blockName() {
        return blocks.areMonths() ? "calendar months" : "equal parts of the period";
    }

    /** Of the observed records alone. */
    private Figures figures(Column speedMs) {
        Sums sums = new Sums();
        for (int i = 0; i < observedMs.size(); i++) {
            if (observedMs.has(i)) {
                sums.add(blocks.foldOf(i), speedMs.get(i));
            }
        }
        double meanMs = sums.speeds / sums.count;
        Optional<Weibull> weibull = WeibullFits.moments(meanMs, variance(speedMs, meanMs, sums.count));
        return new Figures(
                weibull.map(Weibull::scaleMs).orElse(Double.NaN),
                weibull.map(Weibull::shape).orElse(Double.NaN),
                sums.cubes / sums.count,
                Column.of(sums.blocksKw));
    }

    private double variance(Column speedMs, double meanMs, int count) {
        double squares = 0;
        for (int i = 0; i < observedMs.size(); i++) {
            if (observedMs.has(i)) {
                squares += (speedMs.get(i) - meanMs) * (speedMs.get(i) - meanMs);
            }
        }
        return squares / (count - 1);
    }

    private final class Sums {
        private final double[] blocksKw = new double[blocks.count()];
        private int count;
        private double speeds;

        private double cubes;

        void add(int block, double speedMs) {
            blocksKw[block] += yardstick.powerKw(speedMs);
            count++;
            speeds += speedMs;

            cubes += speedMs * speedMs * speedMs;
        }
    }
}
