package org.windlass.plugins.profile.fit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.plugins.profile.bins.BinSums;
import org.windlass.plugins.profile.bins.BinValues;
import org.windlass.plugins.profile.bins.Bins;
import org.windlass.plugins.profile.carry.Displacement;
import org.windlass.plugins.profile.carry.Law;
import org.windlass.plugins.profile.carry.Mast;
import org.windlass.plugins.profile.carry.Records;

/**
 * The heights that a law is fitted to, and the lines through their speeds.
 *
 * @param heightsM rising
 */
public record Layer(List<Double> heightsM, Displacement displacement) {
    /** Lighter winds are left out of every fit: cups stall, and the ratios of small speeds scatter. */
    public static final double LEAST_SPEED_MS = 3;

    public static final double LEAST_EXPONENT = -0.5;
    public static final double MOST_EXPONENT = 1;

    /** Less than four weeks of records hold too few kinds of weather. */
    public static final double LEAST_YEARS = 28 / 365.25;

    /** Between heights with a smaller ratio, an error of 1 % in one cup moves the exponent by over 0.05. */
    public static final double LEAST_HEIGHT_RATIO = 1.2;

    public Layer {
        heightsM = List.copyOf(heightsM);
    }

    public static double clamp(double exponent) {
        return Math.max(LEAST_EXPONENT, Math.min(MOST_EXPONENT, exponent));
    }

    public double topM() {
        return heightsM.get(heightsM.size() - 1);
    }

    /** Whether the heights lie too close together for a sound fit. */
    public boolean isThin() {
        return topM() / heightsM.get(0) < LEAST_HEIGHT_RATIO;
    }

    /** The zone of displacement of each record. It does not depend on the target, or the profile would jump. */
    public int[] zones(Mast mast) {
        return displacement.zones(mast.series(), topM());
    }

    /** The slope of ln v̄ on ln(z − d) in each bin. */
    public BinValues exponents(Mast mast, Bins bins) {
        return sums(mast, bins).values(means -> line(means, Math::log).getSlope());
    }

    /** ln z0 in each bin: where the line of v̄ on ln(z − d) reaches zero. A line that does not rise has none. */
    public BinValues logRoughnesses(Mast mast, Bins bins) {
        return sums(mast, bins).values(means -> {
            SimpleRegression line = line(means, speedMs -> speedMs);
            return line.getSlope() > 0 ? -line.getIntercept() / line.getSlope() : Double.NaN;
        });
    }

    /** The speeds, the logarithms of the heights weighted by the speed at the top, and so that weight. */
    private BinSums sums(Mast mast, Bins bins) {
        int count = heightsM.size();
        Column[] speedsMs = mast.speedsMs(heightsM);
        double[][] logHeights = logHeights();
        int[] zones = zones(mast);
        BinSums sums = new BinSums(bins, mast.series(), 2 * count);
        for (int i = 0; i < zones.length; i++) {
            if (Records.allAbove(LEAST_SPEED_MS, speedsMs, i)) {
                add(sums.add(i), speedsMs, logHeights, i, zones[i]);
            }
        }
        return sums;
    }

    private static void add(double[] bin, Column[] speedsMs, double[][] logHeights, int record, int zone) {
        int count = speedsMs.length;
        double topMs = speedsMs[count - 1].get(record);
        for (int h = 0; h < count; h++) {
            bin[h] += speedsMs[h].get(record);
            bin[count + h] += topMs * logHeights[h][zone];
        }
    }

    private SimpleRegression line(double[] means, DoubleUnaryOperator ofSpeed) {
        int count = heightsM.size();
        SimpleRegression line = new SimpleRegression();
        for (int h = 0; h < count; h++) {
            line.addData(means[count + h] / means[count - 1], ofSpeed.applyAsDouble(means[h]));
        }
        return line;
    }

    /**
     * Each record's own slope on ln(z − d), through those heights at which it has a speed. It is NaN in light wind, and
     * where gaps leave only heights that lie close together.
     *
     * @param ofSpeed what is plotted against ln(z − d)
     */
    public Column slopes(Mast mast, DoubleUnaryOperator ofSpeed) {
        Column[] speedsMs = mast.speedsMs(heightsM);
        double[][] logHeights = logHeights();
        double[] levelsM = heightsM.stream().mapToDouble(Double::doubleValue).toArray();
        double leastRatio = Math.min(LEAST_HEIGHT_RATIO, topM() / levelsM[0]);
        int[] zones = zones(mast);
        return Column.generate(zones.length, i -> {
            int count = 0;
            double lowestM = Double.NaN;
            double highestM = Double.NaN;
            double sumX = 0;
            double sumY = 0;
            double sumXx = 0;
            double sumXy = 0;
            for (int h = 0; h < speedsMs.length; h++) {
                double speedMs = speedsMs[h].get(i);
                if (speedMs <= LEAST_SPEED_MS) {
                    return Double.NaN;
                }
                if (!Double.isNaN(speedMs)) {
                    double x = logHeights[h][zones[i]];
                    double y = ofSpeed.applyAsDouble(speedMs);
                    lowestM = count++ == 0 ? levelsM[h] : lowestM;
                    highestM = levelsM[h];
                    sumX += x;
                    sumY += y;
                    sumXx += x * x;
                    sumXy += x * y;
                }
            }
            return count > 1 && highestM / lowestM >= leastRatio
                    ? (count * sumXy - sumX * sumY) / (count * sumXx - sumX * sumX)
                    : Double.NaN;
        });
    }

    private double[][] logHeights() {
        return heightsM.stream().map(displacement::logHeights).toArray(double[][]::new);
    }

    /** Why the layer allows no fit, as the end of a sentence. */
    public String lack() {
        return heightsM.size() < 2
                ? "the speed is well measured at one height only"
                : "no record has more than 3 m/s at all of " + Mast.words(heightsM);
    }

    /** What a fit rests on, as the end of a sentence. */
    public String basis(BinValues fit) {
        return "from the mean speeds at " + Mast.words(heightsM) + " in " + Words.count(fit.records(), "record")
                + " above 3 m/s";
    }

    /**
     * Warns of a fit to few records or to close heights.
     *
     * @param parameter what was fitted, without an article
     * @param instead how to do without the fit, as the end of a sentence
     */
    public void doubt(String parameter, double years, String instead, Findings findings) {
        if (years < LEAST_YEARS) {
            findings.warning("The " + parameter
                    + " rests on less than four weeks of records, and shear changes with the weather and the season. Supply more concurrent records, or "
                    + instead + ".");
        }
        if (heightsM.get(0) < displacement.canopyM()) {
            findings.warning("The " + parameter + " rests on the cup at " + Words.plain(heightsM.get(0))
                    + " m, which is below the canopy's top at " + Words.fixed(displacement.canopyM(), 1)
                    + " m. No profile holds there, and the fit may be far off. Fit to higher cups, or " + instead
                    + ".");
        }
        if (isThin()) {
            findings.warning("The heights " + Mast.words(heightsM)
                    + " lie so close together that an error of 1 % in one cup moves the shear exponent by more than 0.05. Add a sensor at another height, or "
                    + instead + ".");
        }
    }

    /** Says how many of a mast's records have a slope of their own. */
    public static Law sayingShare(Law law, String name, Column slopes, Bins others) {
        String message = "The " + name + " has a fit of its own for " + Words.count(slopes.count(), "record")
                + ". Those with 3 m/s or less, or with too few heights, take the fit of their " + others.name() + ".";
        return law.saying((toM, findings) -> findings.info(message));
    }
}
