package org.windlass.plugins.mcp.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.windlass.plugins.mcp.pairs.Groups;
import org.windlass.plugins.mcp.pairs.LeastSquares;
import org.windlass.plugins.mcp.pairs.SectorFits;

/**
 * Each parameter of the cells' {@link Gaussian}s as a smooth surface: linear in the reference's speed, times two harmonics
 * of its direction. The fit is weighted by the cells' counts.
 */
final class Surfaces {

    /** As if a few pairs said that the direction makes no difference. That holds the harmonics where sectors are empty. */
    private static final double HARMONIC_PRIOR_PAIRS = 0.5;

    private static final double SLOPE_PRIOR_PAIRS = 1e-9;

    private final double centreMs;

    /** By group and parameter: the value at the centre, and the slope. */
    private final double[][][] lines;

    /** Records without a direction follow the cells without one if those are enough, and else all cells, in speed alone. */
    Surfaces(List<Cell> cells, Groups groups) {
        centreMs = groups.moments().meanX();
        int undirected = groups.undirected();
        List<Cell> directed =
                cells.stream().filter(cell -> cell.group() != undirected).toList();
        List<Cell> others = groups.own(undirected).size() < SectorFits.LEAST_PAIRS
                ? cells
                : cells.stream().filter(cell -> cell.group() == undirected).toList();
        boolean byDirection = directed.stream().mapToInt(Cell::size).sum() >= SectorFits.LEAST_PAIRS && undirected > 1;
        double[][] harmonics = new double[undirected + 1][];
        Arrays.setAll(
                harmonics,
                group -> harmonics(
                        group < undirected && byDirection ? groups.sectors().centreDeg(group) : Double.NaN));
        double[][] none = new double[undirected + 1][];
        Arrays.fill(none, harmonics[undirected]);
        List<ToDoubleFunction<Gaussian>> parameters = List.of(
                Gaussian::meanMs,
                Gaussian::deviationMs,
                Gaussian::meanDeg,
                Gaussian::deviationDeg,
                Gaussian::correlation);
        lines = new double[undirected + 1][parameters.size()][];
        for (int parameter = 0; parameter < parameters.size(); parameter++) {
            double[] sectors = fit(byDirection ? directed : cells, parameters.get(parameter), harmonics);
            double[] rest = fit(others, parameters.get(parameter), none);
            for (int group = 0; group <= undirected; group++) {
                lines[group][parameter] = line(harmonics[group], group < undirected ? sectors : rest);
            }
        }
    }

    Gaussian at(int group, double referenceMs) {
        double[][] line = lines[group];
        double offMs = referenceMs - centreMs;
        return new Gaussian(
                line[0][0] + line[0][1] * offMs,
                line[1][0] + line[1][1] * offMs,
                line[2][0] + line[2][1] * offMs,
                line[3][0] + line[3][1] * offMs,
                line[4][0] + line[4][1] * offMs);
    }

    private static double[] harmonics(double directionDeg) {
        double angle = Math.toRadians(directionDeg);
        return Double.isNaN(angle)
                ? new double[] {1}
                : new double[] {1, Math.sin(angle), Math.cos(angle), Math.sin(2 * angle), Math.cos(2 * angle)};
    }

    /** Each harmonic by itself, and times the speed. */
    private static double[] terms(double[] harmonics, double offMs) {
        double[] terms = new double[2 * harmonics.length];
        for (int harmonic = 0; harmonic < harmonics.length; harmonic++) {
            terms[2 * harmonic] = harmonics[harmonic];
            terms[2 * harmonic + 1] = harmonics[harmonic] * offMs;
        }
        return terms;
    }

    private static double[] line(double[] harmonics, double[] coefficients) {
        double[] line = new double[2];
        for (int term = 0; term < coefficients.length; term++) {
            line[term % 2] += harmonics[term / 2] * coefficients[term];
        }
        return line;
    }

    /** NaN throughout if no cell has the parameter. */
    private double[] fit(List<Cell> cells, ToDoubleFunction<Gaussian> parameter, double[][] harmonicsOfGroup) {
        LeastSquares sums = new LeastSquares(2 * harmonicsOfGroup[0].length);

        for (Cell cell : cells) {
            double value = parameter.applyAsDouble(cell.gaussian());
            if (!Double.isNaN(value)) {
                sums.add(terms(harmonicsOfGroup[cell.group()], cell.referenceMs() - centreMs), cell.size(), value);
            }
        }
        return sums.solve(term -> term == 0 ? 0 : term == 1 ? SLOPE_PRIOR_PAIRS : HARMONIC_PRIOR_PAIRS);
    }
}
