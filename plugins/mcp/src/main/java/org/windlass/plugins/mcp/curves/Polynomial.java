package org.windlass.plugins.mcp.curves;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.windlass.plugins.mcp.pairs.Moments;
import org.windlass.plugins.mcp.pairs.Pairs;

/** The least-squares polynomial of the site's speed in the reference's. Outside the fitted speeds it follows its tangent. */
final class Polynomial {
    private static final double SINGULAR = 1e-10;

    /** In the reference's speed less its mean, which keeps the normal equations well conditioned. */
    private final PolynomialFunction centred;

    private final PolynomialFunction slope;
    private final double centreMs;
    private final double leastMs;
    private final double mostMs;

    private Polynomial(double[] coefficients, double centreMs, double leastMs, double mostMs) {
        centred = new PolynomialFunction(coefficients);
        slope = centred.polynomialDerivative();
        this.centreMs = centreMs;
        this.leastMs = leastMs;
        this.mostMs = mostMs;
    }

    /** Nothing unless the pairs outnumber the coefficients, and have as many different speeds. */
    static Optional<Polynomial> fit(Pairs pairs, Moments moments, int degree) {
        if (degree == 1) {
            return Optional.of(new Polynomial(
                    new double[] {moments.meanY(), Line.leastSquares(moments).slope()},
                    moments.meanX(),
                    0,
                    Double.POSITIVE_INFINITY));
        }
        double[] powers = new double[2 * degree + 1];
        double[] products = new double[powers.length];
        addPowers(pairs, moments.meanX(), powers, products);
        double[][] normal = new double[degree + 1][];
        Arrays.setAll(normal, row -> Arrays.copyOfRange(powers, row, row + degree + 1));
        DecompositionSolver solver = new QRDecomposition(new Array2DRowRealMatrix(normal), SINGULAR).getSolver();
        return solver.isNonSingular() && pairs.size() > degree + 1
                ? Optional.of(new Polynomial(
                        solver.solve(new ArrayRealVector(products, 0, degree + 1))
                                .toArray(),
                        moments.meanX(),
                        pairs.leastReferenceMs(),
                        pairs.mostReferenceMs()))
                : Optional.empty();
    }

    /** Adds the means of x^k and of x^k · y, with x measured from a centre. */
    private static void addPowers(Pairs pairs, double centreMs, double[] powers, double[] products) {
        for (int pair = 0; pair < pairs.size(); pair++) {
            double x = pairs.referenceMs(pair) - centreMs;
            double y = pairs.siteMs(pair);
            double power = 1.0 / pairs.size();
            for (int k = 0; k < powers.length; k++) {
                powers[k] += power;
                products[k] += power * y;
                power *= x;
            }
        }
    }

    double at(double referenceMs) {
        if (referenceMs >= leastMs && referenceMs <= mostMs) {
            return centred.value(referenceMs - centreMs);
        }
        double endMs = referenceMs < leastMs ? leastMs : mostMs;
        return centred.value(endMs - centreMs) + slope.value(endMs - centreMs) * (referenceMs - endMs);
    }

    /** The tangent at the mean of the fitted speeds. */
    Line tangent() {
        return new Line(slope.value(0), centred.value(0) - slope.value(0) * centreMs);
    }

    double[] residualsMs(Pairs pairs) {
        double[] residualsMs = new double[pairs.size()];
        for (int pair = 0; pair < residualsMs.length; pair++) {
            residualsMs[pair] = pairs.siteMs(pair) - at(pairs.referenceMs(pair));
        }
        return residualsMs;
    }
}
