package org.windlass.core.resource;

import java.util.Arrays;
import java.util.List;
import org.windlass.api.Column;
import org.windlass.api.site.PowerCurve;

/** A series' speeds in one sector, rising, with running sums. A mean power then takes a search for each row of the curve, and no pass over the records. */
final class SortedSpeeds {
    private final double[] speedsMs;

    /** Of the speeds before each, and of all. */
    private final double[] weightBefore;

    private final double[] momentBefore;

    SortedSpeeds(int[] records, Column allMs, Column weights) {
        speedsMs = new double[records.length];
        for (int i = 0; i < records.length; i++) {
            speedsMs[i] = allMs.get(records[i]);
        }
        Arrays.sort(speedsMs);
        weightBefore = new double[records.length + 1];
        momentBefore = new double[records.length + 1];
        // Equal speeds share one place, and no search ever parts them.
        for (int record : records) {
            weightBefore[Arrays.binarySearch(speedsMs, allMs.get(record)) + 1] += weights.get(record);
        }
        for (int i = 0; i < speedsMs.length; i++) {
            momentBefore[i + 1] = momentBefore[i] + weightBefore[i + 1] * speedsMs[i];
            weightBefore[i + 1] += weightBefore[i];
        }
    }

    /** Its part of the mean speed. */
    double weightedSpeedMs() {
        return momentBefore[speedsMs.length];
    }

    /** Its part of the mean power, with every speed greater by a factor. */
    double weightedPowerKw(List<PowerCurve.Row> rows, double factor) {
        double sumKw = 0;
        int from = upTo(Math.nextDown(rows.get(0).speedMs()), factor, 0);
        for (int row = 1; row < rows.size() && from < speedsMs.length; row++) {
            PowerCurve.Row lower = rows.get(row - 1);
            PowerCurve.Row upper = rows.get(row);
            int until = upTo(upper.speedMs(), factor, from);
            double weight = weightBefore[until] - weightBefore[from];
            if (weight > 0) {
                double meanMs = factor * (momentBefore[until] - momentBefore[from]) / weight;
                double share =
                        Math.max(0, Math.min(1, (meanMs - lower.speedMs()) / (upper.speedMs() - lower.speedMs())));
                sumKw += weight * (lower.powerKw() + share * (upper.powerKw() - lower.powerKw()));
            }
            from = until;
        }
        return sumKw;
    }

    /** The number of speeds that, times the factor, do not exceed a limit. It is known to be at least {@code least}. */
    private int upTo(double limitMs, double factor, int least) {
        int low = least;
        int high = speedsMs.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (factor * speedsMs[middle] <= limitMs) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
