package org.windlass.plugins.mcp;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The site's speed as a straight line of the reference's, through the means of the pairs that it was fitted to. */
record Line(double slope, double offsetMs, double correlation, List<Pair> pairs) {
    /** Two pairs always lie on a line, and so say nothing of a relation. */
    static final int LEAST_PAIRS = 3;

    /** How a line is drawn. With x the reference and y the site, sxx, syy and sxy are sums of products about the means. */
    enum Kind {
        /** The slope is sxy/sxx. It shrinks the variance by r², so predictions need residuals. */
        LEAST_SQUARES,
        /** The slope is √(syy/sxx). It keeps the variance, so predictions must not get residuals. */
        VARIANCE_RATIO
    }

    /** Nothing unless the site's speed rises with the reference's. */
    static Optional<Line> fit(Kind kind, List<Pair> pairs) {
        SimpleRegression sums = new SimpleRegression();
        pairs.forEach(pair -> sums.addData(pair.referenceMs(), pair.siteMs()));
        if (pairs.size() < LEAST_PAIRS || sums.getSumOfCrossProducts() <= 0) {
            return Optional.empty();
        }
        double slope = switch (kind) {
            case LEAST_SQUARES -> sums.getSlope();
            case VARIANCE_RATIO -> Math.sqrt(sums.getTotalSumSquares() / sums.getXSumSquares());
        };
        double offsetMs = pairs.stream()
                        .mapToDouble(pair -> pair.siteMs() - slope * pair.referenceMs())
                        .sum()
                / pairs.size();
        return Optional.of(new Line(slope, offsetMs, sums.getR(), pairs));
    }

    double at(double referenceMs) {
        return slope * referenceMs + offsetMs;
    }

    double residualMs(Pair pair) {
        return pair.siteMs() - at(pair.referenceMs());
    }

    /** √(Σe²/(n − 2)). */
    double scatterMs() {
        return Math.sqrt(
                pairs.stream().mapToDouble(this::residualMs).map(e -> e * e).sum() / (pairs.size() - 2));
    }
}
