package org.windlass.plugins.mcp.pairs;

/** The means of two quantities x and y, and their sums of products about the means. */
public record Moments(int count, double meanX, double meanY, double sxx, double syy, double sxy) {
    /** Two pairs always lie on a line, and so say nothing of a relation. */
    static final int LEAST_PAIRS = 3;

    /** What rounding leaves of the variance of a constant. */
    private static final double ROUNDING = 1e-12;

    public static Moments of(double[] xs, double[] ys) {
        int count = xs.length;
        // Sums about the first point lose no digits.
        double firstX = count == 0 ? 0 : xs[0];
        double firstY = count == 0 ? 0 : ys[0];
        double sx = 0;
        double sy = 0;
        double sxx = 0;
        double syy = 0;
        double sxy = 0;
        for (int i = 0; i < count; i++) {
            double x = xs[i] - firstX;
            double y = ys[i] - firstY;
            sx += x;
            sy += y;
            sxx += x * x;
            syy += y * y;
            sxy += x * y;
        }
        return new Moments(
                count,
                firstX + sx / count,
                firstY + sy / count,
                sxx - sx * sx / count,
                syy - sy * sy / count,
                sxy - sx * sy / count);
    }

    /** Whether there are enough pairs for a fit, and y rises with x. */
    public boolean rises() {
        return count >= LEAST_PAIRS && sxy > ROUNDING * count;
    }

    /** Pearson's r; NaN if either is constant. */
    public double correlation() {
        return Math.min(sxx, syy) > ROUNDING * count ? sxy / Math.sqrt(sxx * syy) : Double.NaN;
    }
}
