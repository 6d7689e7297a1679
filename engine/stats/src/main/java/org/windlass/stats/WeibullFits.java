package org.windlass.stats;

import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.windlass.api.Column;
import org.windlass.api.wind.Histogram;
import org.windlass.api.wind.Weibull;

/** Three ways to fit a Weibull distribution to weighted speeds. Speeds that never vary have no fit. */
public final class WeibullFits {
    private static final double LEAST_SHAPE = 0.5;
    private static final double MOST_SHAPE = 20;

    private WeibullFits() {}

    /** Maximum likelihood, of the speeds above zero: Σv^k·ln v / Σv^k − 1/k = mean(ln v), and A = mean(v^k)^(1/k). */
    public static Optional<Weibull> likelihood(Column speedMs, Column weights) {
        Column logs = speedMs.map(speed -> speed > 0 ? Math.log(speed) : Double.NaN);
        double meanLog = logs.mean(weights);
        return shape(k -> meanOfPowered(logs, weights, k) - 1 / k - meanLog)
                .map(k ->
                        new Weibull(Math.pow(logs.map(log -> Math.exp(k * log)).mean(weights), 1 / k), k));
    }

    /** Σv^k·ln v / Σv^k. */
    private static double meanOfPowered(Column logs, Column weights, double k) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < logs.size(); i++) {
            if (logs.has(i)) {
                double weight = weights.get(i) * Math.exp(k * logs.get(i));
                sum += weight * logs.get(i);
                total += weight;
            }
        }
        return sum / total;
    }

    /** Keeps the mean and the standard deviation (with n − 1): Γ(1 + 2/k) / Γ(1 + 1/k)² = 1 + (sd / mean)². */
    public static Optional<Weibull> moments(Column speedMs, Column weights) {
        double mean = speedMs.mean(weights);
        int count = speedMs.count();
        return moments(
                mean, speedMs.map(speed -> (speed - mean) * (speed - mean)).mean(weights) * count / (count - 1));
    }

    /** The same from the two figures that it keeps. */
    public static Optional<Weibull> moments(double mean, double variance) {
        return shape(k -> Gamma.gamma(1 + 2 / k) / Math.pow(Gamma.gamma(1 + 1 / k), 2) - 1 - variance / (mean * mean))
                .map(k -> new Weibull(mean / Gamma.gamma(1 + 1 / k), k));
    }

    /** The fit of the European Wind Atlas and WAsP. It keeps the power density and the share above the mean, but not the mean. */
    public static Optional<Weibull> wasp(Column speedMs, Column weights) {
        double mean = speedMs.mean(weights);
        double cubes = 0;
        double above = 0;
        double total = 0;
        for (int i = 0; i < speedMs.size(); i++) {
            double speed = speedMs.get(i);
            if (!Double.isNaN(speed)) {
                double weight = weights.get(i);
                cubes += weight * (speed * speed * speed);
                above += speed > mean * (1 + 1e-12) ? weight : 0;
                total += weight;
            }
        }
        return wasp(mean, cubes / total, above / total);
    }

    public static Optional<Weibull> wasp(Histogram speed) {
        return wasp(speed.moment(1), speed.moment(3), 1 - speed.below(speed.moment(1)));
    }

    /** The same from the three figures that it keeps. */
    public static Optional<Weibull> wasp(double mean, double meanCube, double shareAbove) {
        if (!(shareAbove > 0 && shareAbove < 1)) {
            return Optional.empty();
        }
        // In logarithms, exp(−(mean / A)^k) = shareAbove is nearly a straight line in k.
        double logSpread = Math.log(mean * mean * mean / meanCube);
        double logLogShare = Math.log(-Math.log(shareAbove));
        return shape(k -> k / 3 * (logSpread + Gamma.logGamma(1 + 3 / k)) - logLogShare)
                .map(k -> new Weibull(Math.cbrt(meanCube / Gamma.gamma(1 + 3 / k)), k));
    }

    private static Optional<Double> shape(UnivariateFunction residual) {
        return residual.value(LEAST_SHAPE) * residual.value(MOST_SHAPE) < 0
                ? Optional.of(new BrentSolver(1e-8).solve(1000, residual, LEAST_SHAPE, MOST_SHAPE, 2))
                : Optional.empty();
    }
}
