package org.windlass.plugins.mcp.auto;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.windlass.api.Column;
import org.windlass.api.wind.Weibull;
import org.windlass.stats.Folds;
import org.windlass.stats.Scores;
import org.windlass.stats.WeibullFits;
import org.windlass.stats.Yardstick;

/**
 * How a method's predictions of held-out records differ from the measured ones. Errors are fractions, and positive if too high.
 *
 * @param foldErrors of each fold's mean power, as shares of the whole campaign's
 * @param lastingErrors the same without their annual cycle if the folds are the twelve months, since that cancels over any year
 */
record Scorecard(
        double mbeMs,
        double meanSquareError,
        double correlation,
        double weibullScaleError,
        double weibullShapeError,
        double powerDensityError,
        Column foldErrors,
        Column lastingErrors) {
    static Scorecard of(Column predictedMs, Column measuredMs, Folds folds, Yardstick yardstick) {
        Scores scores = Scores.of(predictedMs, measuredMs);
        Column weights = Column.constant(measuredMs.size(), 1);
        Optional<Weibull> predicted = WeibullFits.wasp(predictedMs, weights);
        Optional<Weibull> measured = WeibullFits.wasp(measuredMs, weights);
        ToDoubleFunction<ToDoubleFunction<Weibull>> error = parameter -> predicted.isPresent() && measured.isPresent()
                ? Scores.error(parameter.applyAsDouble(predicted.get()), parameter.applyAsDouble(measured.get()))
                : Double.NaN;
        Column foldErrors = foldErrors(predictedMs, measuredMs, folds, yardstick);
        return new Scorecard(
                scores.mbe(),
                scores.rmse() * scores.rmse(),
                scores.correlation(),
                error.applyAsDouble(Weibull::scaleMs),
                error.applyAsDouble(Weibull::shape),
                Scores.error(meanCube(predictedMs), meanCube(measuredMs)),
                foldErrors,
                folds.areMonths() ? withoutCycle(foldErrors) : foldErrors);
    }

    private static double meanCube(Column speedMs) {
        double cubes = 0;
        for (int i = 0; i < speedMs.size(); i++) {
            if (speedMs.has(i)) {
                cubes += speedMs.get(i) * speedMs.get(i) * speedMs.get(i);
            }
        }
        return cubes / speedMs.count();
    }

    /** Less the first harmonic. */
    private static Column withoutCycle(Column errors) {
        int n = errors.size();
        return Column.generate(
                n,
                month -> errors.get(month)
                        - 2
                                * Column.generate(
                                                n,
                                                other ->
                                                        errors.get(other) * Math.cos(2 * Math.PI * (month - other) / n))
                                        .mean());
    }

    private static Column foldErrors(Column predictedMs, Column measuredMs, Folds folds, Yardstick yardstick) {
        double[] excessKw = new double[folds.count()];
        double sumKw = 0;
        for (int i = 0; i < measuredMs.size(); i++) {
            if (measuredMs.has(i)) {
                double measuredKw = yardstick.powerKw(measuredMs.get(i));
                excessKw[folds.foldOf(i)] += yardstick.powerKw(predictedMs.get(i)) - measuredKw;
                sumKw += measuredKw;
            }
        }
        double foldKw = sumKw / folds.count();
        return Column.of(excessKw).map(excess -> excess / foldKw);
    }

    /** That of records dealt among several methods in equal shares. It is exact but for r and the Weibull parameters. */
    static Scorecard blend(List<Scorecard> cards) {
        ToDoubleFunction<ToDoubleFunction<Scorecard>> mean =
                figure -> cards.stream().mapToDouble(figure).sum() / cards.size();
        int folds = cards.get(0).foldErrors.size();
        return new Scorecard(
                mean.applyAsDouble(Scorecard::mbeMs),
                mean.applyAsDouble(Scorecard::meanSquareError),
                mean.applyAsDouble(Scorecard::correlation),
                mean.applyAsDouble(Scorecard::weibullScaleError),
                mean.applyAsDouble(Scorecard::weibullShapeError),
                mean.applyAsDouble(Scorecard::powerDensityError),
                Column.generate(folds, fold -> mean.applyAsDouble(card -> card.foldErrors.get(fold))),
                Column.generate(folds, fold -> mean.applyAsDouble(card -> card.lastingErrors.get(fold))));
    }

    /** Of all folds together. */
    double energyError() {
        return foldErrors.mean();
    }

    double foldRms() {
        return rms(foldErrors);
    }

    /** What methods are ranked by. */
    double score() {
        return rms(lastingErrors);
    }

    private static double rms(Column errors) {
        return Math.sqrt(errors.map(error -> error * error).mean());
    }
}
