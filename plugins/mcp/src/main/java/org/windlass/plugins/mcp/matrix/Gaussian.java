package org.windlass.plugins.mcp.matrix;

import java.util.Arrays;
import org.windlass.plugins.mcp.pairs.Moments;

/**
 * The bivariate normal distribution of the change of speed Δv and the veer Δθ. With n1 and n2 standard normal:
 *
 * <pre>
 *   Δv = μv + σv·n1      Δθ = μθ + σθ·(ρ·n1 + √(1 − ρ²)·n2)
 * </pre>
 *
 * What the pairs cannot tell is NaN.
 */
record Gaussian(double meanMs, double deviationMs, double meanDeg, double deviationDeg, double correlation) {
    /** The deviations have n − 1 degrees of freedom. A veer may be missing. */
    static Gaussian of(double[] changesMs, double[] veersDeg) {
        Moments speeds = Moments.of(changesMs, changesMs);
        Moments both = Moments.of(withVeer(changesMs, veersDeg), withVeer(veersDeg, veersDeg));
        return new Gaussian(
                speeds.meanX(),
                deviation(speeds.sxx(), speeds.count()),
                both.meanY(),
                deviation(both.syy(), both.count()),
                both.correlation());
    }

    private static double[] withVeer(double[] values, double[] veersDeg) {
        double[] kept = new double[values.length];
        int count = 0;
        for (int pair = 0; pair < values.length; pair++) {
            if (!Double.isNaN(veersDeg[pair])) {
                kept[count++] = values[pair];
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private static double deviation(double squares, int count) {
        return count < 2 ? Double.NaN : Math.sqrt(Math.max(0, squares) / (count - 1));
    }

    double changeMs(double n1) {
        return meanMs + (deviationMs > 0 ? deviationMs * n1 : 0);
    }

    /** NaN if no veer is known. */
    double veerDeg(double n1, double n2) {
        double rho = Double.isNaN(correlation) ? 0 : Math.max(-1, Math.min(1, correlation));
        return meanDeg + (deviationDeg > 0 ? deviationDeg * (rho * n1 + Math.sqrt(1 - rho * rho) * n2) : 0);
    }
}
