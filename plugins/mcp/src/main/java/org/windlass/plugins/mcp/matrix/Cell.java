package org.windlass.plugins.mcp.matrix;

import java.util.Arrays;
import org.windlass.api.wind.Directions;
import org.windlass.plugins.mcp.pairs.Pairs;

/** The pairs of one sector and 1 m/s of the reference, as changes of speed and direction in rising order of the former. */
final class Cell {
    private static final double MICRO = 1e6;

    private final int group;
    private final double referenceMs;
    private final double[] changesMs;
    private final double[] veersDeg;
    private final Gaussian gaussian;

    /** Veers are counted within half a turn of {@code usualVeerDeg}, so that their mean does not straddle the seam. */
    Cell(int group, Pairs pairs, double usualVeerDeg) {
        this.group = group;
        changesMs = new double[pairs.size()];
        veersDeg = new double[pairs.size()];
        referenceMs = meanReferenceMs(pairs);
        fill(pairs, sortedKeys(pairs), usualVeerDeg);
        gaussian = Gaussian.of(changesMs, veersDeg);
    }

    private static double meanReferenceMs(Pairs pairs) {
        double sumMs = 0;
        for (int pair = 0; pair < pairs.size(); pair++) {
            sumMs += pairs.referenceMs(pair);
        }
        return sumMs / pairs.size();
    }

    /** Each key holds the change of speed in its upper half, and the pair in its lower. */
    private static long[] sortedKeys(Pairs pairs) {
        long[] keys = new long[pairs.size()];
        for (int pair = 0; pair < keys.length; pair++) {
            keys[pair] = (Math.round(MICRO * (pairs.siteMs(pair) - pairs.referenceMs(pair))) << Integer.SIZE) | pair;
        }
        Arrays.sort(keys);
        return keys;
    }

    private void fill(Pairs pairs, long[] keys, double usualVeerDeg) {
        for (int rank = 0; rank < keys.length; rank++) {
            int pair = (int) keys[rank];
            changesMs[rank] = pairs.siteMs(pair) - pairs.referenceMs(pair);
            veersDeg[rank] =
                    usualVeerDeg + Directions.wrap(pairs.siteDeg(pair) - pairs.referenceDeg(pair) - usualVeerDeg);
        }
    }

    int group() {
        return group;
    }

    int size() {
        return changesMs.length;
    }

    /** The mean of its pairs. */
    double referenceMs() {
        return referenceMs;
    }

    double changeMs(int rank) {
        return changesMs[rank];
    }

    double veerDeg(int rank) {
        return veersDeg[rank];
    }

    Gaussian gaussian() {
        return gaussian;
    }
}
