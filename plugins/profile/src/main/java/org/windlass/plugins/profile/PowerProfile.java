package org.windlass.plugins.profile;

import java.util.Arrays;
import java.util.List;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.WindClimate;
import org.windlass.api.wind.WindSeries;

/** Applies one exponent, to each record from its valid height nearest the target. */
record PowerProfile(Shear shear) implements ProfileModel.Profile {
    /** The usual demand that a mast reach two thirds of the hub height, applied downwards too. */
    private static final double FAR_RATIO = 1.5;

    /** A short outage of the top cup is no reason to warn. */
    private static final double FAR_SHARE_TOLERATED = 0.1;

    private record Level(double heightM, Column speedMs, double factor) {}

    @Override
    public WindSeries at(Series measured, double heightM, Findings findings) {
        List<Level> levels = measured.channels(Quantity.SPEED).stream()
                .map(Channel::heightM)
                .distinct()
                .sorted(Series.nearestTo(heightM))
                .map(fromM -> new Level(fromM, measured.at(Quantity.SPEED, fromM), shear.factor(fromM, heightM)))
                .toList();
        double[] speedMs = new double[measured.time().size()];
        Arrays.fill(speedMs, Double.NaN);
        int valid = 0;
        int moved = 0;
        int far = 0;
        for (int i = 0; i < speedMs.length; i++) {
            double lowestM = Double.POSITIVE_INFINITY;
            double highestM = 0;
            for (Level level : levels) {
                if (level.speedMs().has(i)) {
                    if (Double.isNaN(speedMs[i])) {
                        speedMs[i] = level.speedMs().get(i) * level.factor();
                        valid++;
                        moved += level.heightM() == heightM ? 0 : 1;
                    }
                    lowestM = Math.min(lowestM, level.heightM());
                    highestM = Math.max(highestM, level.heightM());
                }
            }
            far += !Double.isNaN(speedMs[i]) && isFar(heightM, lowestM, highestM) ? 1 : 0;
        }
        if (moved > 0) {
            shear.warnIfAssumed(heightM, findings);
        }
        if (far > FAR_SHARE_TOLERATED * valid) {
            warnOfDistance(
                    heightM,
                    far == valid ? "" : " in " + Words.percent((double) far / valid) + " of the records",
                    findings);
        }
        return new WindSeries(heightM, measured.time(), Column.of(speedMs), measured.directionNear(heightM));
    }

    /** The climate at a height other than its own. */
    WindClimate carry(WindClimate climate, double heightM, Findings findings) {
        shear.warnIfAssumed(heightM, findings);
        if (isFar(heightM, climate.heightM(), climate.heightM())) {
            warnOfDistance(heightM, "", findings);
        }
        return climate.scaled(heightM, shear.factor(climate.heightM(), heightM));
    }

    private static boolean isFar(double heightM, double lowestM, double highestM) {
        return heightM > FAR_RATIO * highestM || FAR_RATIO * heightM < lowestM;
    }

    private static void warnOfDistance(double heightM, String when, Findings findings) {
        findings.warning(
                "The wind at " + Words.plain(heightM) + " m is extrapolated far, by more than a factor of "
                        + Words.plain(FAR_RATIO) + " in height" + when
                        + ". The speed there may be off by several percent. Measure nearer to that height, for example with a lidar.");
    }
}
