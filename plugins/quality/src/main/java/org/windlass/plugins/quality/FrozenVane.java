package org.windlass.plugins.quality;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.windlass.api.Column;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;

/**
 * When a vane stands still in frost.
 *
 * @param still in frost, whether by ice or for want of wind
 * @param frozen those stretches in which there is wind at some time
 */
record FrozenVane(BitSet still, BitSet frozen) {
    private static final int LEAST_EQUAL = 6;

    /** A vane that stands through a thaw says nothing about ice while it is this near to that bearing. */
    private static final double SAME_BEARING_DEG = 5;

    /**
     * Judges by the standard deviation where there is one, and by runs of equal directions. */
    static FrozenVane of(Series series, Channel vane, Frost frost, double maxSdDeg) {
        TimeAxis time = series.time();
        Column degrees = vane.values();
        Column sd = Deviations.recorded(vane, time);
        // In whole degrees a 1 stands for up to 1.5°, which stable air gives.
        double roundingDeg = sd.present().allMatch(value -> value == Math.rint(value)) ? Math.min(0.5, maxSdDeg) : 0;
        BitSet present = Records.present(degrees);
        BitSet standing = Records.both(present, Records.atMost(sd, maxSdDeg - roundingDeg));
        List<Run> repeats = Run.repeatsOf(degrees);
        int least = Math.max(
                Math.max(LEAST_EQUAL, NaturalRepeats.coarseVaneLength(degrees, time)),
                NaturalRepeats.unlikelyLength(repeats, present));
        for (Run run : repeats) {
            if (run.length() >= least) {
                run.records().filter(i -> !sd.has(i) || sd.get(i) <= maxSdDeg).forEach(standing::set);
            }
        }
        BitSet calm = new Witnesses(series.channels(Quantity.SPEED), vane.heightM()).atMost(Cups.WIND_ABOVE_MS);
        BitSet thawed = Records.without(frost.thawing(), calm);
        double[] brokenDeg = Records.runs(standing).stream()
                .filter(run -> run.count(thawed) >= Records.lasting(Frost.THAW_HOURS, time))
                .mapToDouble(run -> degrees.get(thawed.nextSetBit(run.from())))
                .distinct()
                .toArray();
        BitSet still = Records.among(
                Records.both(standing, frost.freezing()),
                i -> Arrays.stream(brokenDeg)
                        .noneMatch(bearingDeg ->
                                Math.abs(Directions.wrap(degrees.get(i) - bearingDeg)) <= SAME_BEARING_DEG));
        BitSet frozen = Records.inRuns(still, run -> run.lengthOutside(calm) > 0);
        // Ice outlasts the frost that made it.
        frozen.or(Records.inRuns(
                standing, run -> run.count(frozen) > 0 && run.count(thawed) < Records.lasting(Frost.THAW_HOURS, time)));
        return new FrozenVane(still, frozen);
    }
}
