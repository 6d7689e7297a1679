package org.windlass.core.resource;

import java.util.List;
import org.windlass.api.Column;
import org.windlass.api.site.PowerCurve;

/** A series' speeds in one sector, in narrow bins with running sums. A mean power then takes one bin for each row of the curve, and no pass over the records. */
final class SpeedSums {
    private static final int RECORDS_A_BIN = 4;

    private final double binsPerMs;

    /** Bin by bin. */
    private final double[] speedsMs;

    private final double[] weights;

    /** For each bin, and for the end: its first record, and the sums over those before it. */
    private final int[] starts;

    private final double[] weightBefore;
    private final double[] momentBefore;

    SpeedSums(int[] records, Column allMs, Column allWeights) {
        double greatestMs = 1;
        for (int record : records) {
            greatestMs = Math.max(greatestMs, allMs.get(record));
        }
        int bins = records.length / RECORDS_A_BIN + 1;
        binsPerMs = (bins - 0.5) / greatestMs;
        starts = new int[bins + 1];
        weightBefore = new double[bins + 1];
        momentBefore = new double[bins + 1];
        for (int record : records) {
            int bin = (int) (allMs.get(record) * binsPerMs);
            starts[bin]++;
            weightBefore[bin + 1] += allWeights.get(record);
            momentBefore[bin + 1] += allWeights.get(record) * allMs.get(record);
        }
        for (int bin = 1; bin <= bins; bin++) {
            starts[bin] += starts[bin - 1];
            weightBefore[bin] += weightBefore[bin - 1];
            momentBefore[bin] += momentBefore[bin - 1];
        }
        speedsMs = new double[records.length];
        weights = new double[records.length];
        for (int record : records) {
            int place = --starts[(int) (allMs.get(record) * binsPerMs)];
            speedsMs[place] = allMs.get(record);
            weights[place] = allWeights.get(record);
        }
    }

    /** Its part of the mean speed. */
    double weightedSpeedMs() {
        return momentBefore[starts.length - 1];
    }

    /** Its part of the mean power, with every speed greater by a factor. */
    double weightedPowerKw(List<PowerCurve.Row> rows, double factor) {
        double sumKw = 0;
        Sums below = upTo(Math.nextDown(rows.get(0).speedMs() / factor));
        for (int row = 1; row < rows.size(); row++) {
            PowerCurve.Row lower = rows.get(row - 1);
            PowerCurve.Row upper = rows.get(row);
            Sums within = upTo(upper.speedMs() / factor);
            double weight = within.weight() - below.weight();
            if (within.records() > below.records() && weight > 0) {
                double meanMs = factor * (within.moment() - below.moment()) / weight;
                double share =
                        Math.max(0, Math.min(1, (meanMs - lower.speedMs()) / (upper.speedMs() - lower.speedMs())));
                sumKw += weight * (lower.powerKw() + share * (upper.powerKw() - lower.powerKw()));
            }
            below = within;
        }
        return sumKw;
    }

    private record Sums(int records, double weight, double moment) {}

    /** Over the speeds that do not exceed a limit. */
    private Sums upTo(double limitMs) {
        int bin = Math.min((int) (limitMs * binsPerMs), starts.length - 2);
        int records = starts[bin];
        double weight = weightBefore[bin];
        double moment = momentBefore[bin];
        for (int i = starts[bin]; i < starts[bin + 1]; i++) {
            if (speedsMs[i] <= limitMs) {
                records++;
                weight += weights[i];
                moment += weights[i] * speedsMs[i];
            }
        }
        return new Sums(records, weight, moment);
    }
}
