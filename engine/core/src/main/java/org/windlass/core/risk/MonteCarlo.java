package org.windlass.core.risk;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.windlass.api.Column;
import org.windlass.api.stage.UncertaintyModel;

/**
 * Draws every term at random, and takes the sum of those of speed through the farm. The terms of energy multiply the result.
 *
 * <p>The farm is solved at eleven strengths of the wind that span the draws, and is a spline between them. Each draw is followed by its
 * opposite, which takes the noise out of the median.
 */
public final class MonteCarlo {
    private static final int NODES_A_SIDE = 5;
    private static final double SIGMAS = 4;
    private static final double WIDEST = 0.9;

    private final Budget budget;

    /** By term, then by draw. */
    private final double[][] draws;

    private final int count;
    private final double[] factors;
    private final List<Column> energies;

    /** {@code p50Gwh} gives each turbine's energy if every speed is greater by a factor. */
    public MonteCarlo(Budget budget, int count, int seed, int turbines, DoubleFunction<Column> p50Gwh) {
        this.budget = budget;
        this.count = count;
        double[][] mixer = budget.mixer();
        draws = new double[mixer.length][count];
        Random random = new Random(seed);
        double[] independent = new double[mixer.length];
        for (int draw = 0; draw < count; draw++) {
            for (int term = 0; term < independent.length; term++) {
                independent[term] = draw % 2 == 0 ? random.nextGaussian() : -independent[term];
            }
            for (int term = 0; term < independent.length; term++) {
                for (int other = 0; other < independent.length; other++) {
                    draws[term][draw] += mixer[term][other] * independent[other];
                }
            }
        }
        Budget ofSpeed = budget.with(budget.terms().stream()
                .filter(term -> term.of() == UncertaintyModel.Of.SPEED)
                .toList());
        double widest = IntStream.range(0, turbines)
                .mapToDouble(turbine -> ofSpeed.sigma(turbine, 1, 1, null))
                .max()
                .orElse(0);
        double reach = Math.max(0.01, Math.min(WIDEST, SIGMAS * widest));
        factors = IntStream.rangeClosed(-NODES_A_SIDE, NODES_A_SIDE)
                .mapToDouble(node -> 1 + reach * node / NODES_A_SIDE)
                .toArray();
        energies = Arrays.stream(factors).mapToObj(p50Gwh).toList();
    }

    /** Of a turbine, or of {@link Budget#FARM}. */
    Spread spread(int turbine, int years) {
        double[] nodes = energies.stream()
                .mapToDouble(all -> turbine == Budget.FARM ? all.summary().getSum() : all.get(turbine))
                .toArray();
        UnivariateFunction response = new SplineInterpolator().interpolate(factors, nodes);
        double[] sigmas = budget.sigmas(turbine, years);
        double[] speeds = Column.constant(count, 1).toArray();
        double[] shares = speeds.clone();
        for (int term = 0; term < sigmas.length; term++) {
            boolean ofSpeed = budget.terms().get(term).of() == UncertaintyModel.Of.SPEED;
            for (int draw = 0; draw < count; draw++) {
                if (ofSpeed) {
                    speeds[draw] += sigmas[term] * draws[term][draw];
                } else {
                    shares[draw] *= Math.max(0, 1 + sigmas[term] * draws[term][draw]);
                }
            }
        }
        for (int draw = 0; draw < count && nodes[NODES_A_SIDE] > 0; draw++) {
            shares[draw] *= response.value(Math.max(factors[0], Math.min(speeds[draw], factors[factors.length - 1])))
                    / nodes[NODES_A_SIDE];
        }
        Arrays.sort(shares);
        return new Spread.Sample(Column.of(shares));
    }
}
