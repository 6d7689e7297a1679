package org.windlass.core.longterm;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;

/**
 * The split of the annual means into an earlier and a later level that fits them best, as a moved mast or a new unit leaves.
 *
 * @param year the first of the later level
 * @param p of Student's two-sided t for the two levels, times the number of splits that were tried; 1 with too few years
 */
record Jump(int year, double earlierMs, double laterMs, double p) {
    private static final int LEAST_YEARS = 6;
    private static final int LEAST_A_SIDE = 2;
    private static final double SIGNIFICANT = 0.05;

    /** Less is harmless, however steady the years. */
    private static final double LEAST_SIZE = 0.03;

    static Jump of(AnnualMeans means) {
        List<Integer> years = List.copyOf(means.byYear().keySet());
        double[] meansMs =
                means.byYear().values().stream().mapToDouble(mean -> mean).toArray();
        int n = meansMs.length;
        Jump best = new Jump(0, Double.NaN, Double.NaN, 1);
        for (int k = LEAST_A_SIDE; n >= LEAST_YEARS && k <= n - LEAST_A_SIDE; k++) {
            double[] earlierMs = Arrays.copyOf(meansMs, k);
            double[] laterMs = Arrays.copyOfRange(meansMs, k, n);
            double t = new TTest().homoscedasticT(earlierMs, laterMs);
            double p =
                    (n + 1 - 2 * LEAST_A_SIDE) * 2 * new TDistribution(null, n - 2).cumulativeProbability(-Math.abs(t));
            if (p < best.p) {
                best = new Jump(years.get(k), StatUtils.mean(earlierMs), StatUtils.mean(laterMs), p);
            }
        }
        return best;
    }

    boolean isNotable() {
        return p < SIGNIFICANT && Math.abs(laterMs / earlierMs - 1) > LEAST_SIZE;
    }

    /** The level that holds at a time, which is in years since the year 0. */
    double levelMs(double at) {
        return at < year ? earlierMs : laterMs;
    }
}
