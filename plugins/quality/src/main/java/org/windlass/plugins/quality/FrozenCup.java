package org.windlass.plugins.quality;

import java.util.BitSet;
import org.windlass.api.Column;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;

/**
 * The signs of ice on a cup.
 *
 * @param resting it stands still in frost, whether by ice or for want of wind
 * @param stopped those standstills that no calm explains
 * @param lagging for an hour or more of frost it reads well under a cup that stands no higher, and no vane puts it in the tower's shadow
 */
record FrozenCup(BitSet resting, BitSet stopped, BitSet lagging) {
    private static final double LEAST_HOURS = 1;
    private static final int LEAST_RECORDS = 3;
    private static final double LAGGING_SHARE = 0.85;
    private static final double SHADOW_HALF_WIDTH_DEG = 30;

    /** A calm neither begins from such a wind, nor ends in it, within one record of ten minutes. */
    private static final double ABRUPT_MS = 3;

    private static final double LEAST_LONG_HOURS = 3;
    private static final double LONGEST_CALM_HOURS = 24;
    private static final double TIMES_LONGEST_CALM = 2;

    /**
     * A standstill is no calm if another cup shows wind, if it begins or ends abruptly, or if it is far longer than any without frost. */
    static FrozenCup of(Series series, Channel cup, Frost frost, double maxSdMs) {
        TimeAxis time = series.time();
        Column speedMs = cup.values();
        Column sd = Deviations.recorded(cup, time);
        BitSet freezing = frost.freezing();
        BitSet standing = Records.either(
                Records.among(Records.atMost(sd, maxSdMs), speedMs::has),
                Records.among(
                        Records.below(speedMs, Cups.CALM_BELOW_MS),
                        i -> !sd.has(i)
                                && (speedMs.get(i) == Records.valueAt(speedMs, i - 1)
                                        || speedMs.get(i) == Records.valueAt(speedMs, i + 1))));
        int least = Math.max(LEAST_RECORDS, Records.lasting(LEAST_HOURS, time));
        int longestCalm = Records.runs(standing).stream()
                .filter(run -> run.count(freezing) == 0 && run.length() <= Records.lasting(LONGEST_CALM_HOURS, time))
                .mapToInt(Run::length)
                .max()
                .orElse(0);
        double tooLong = Math.max(
                Records.lasting(LEAST_LONG_HOURS, time), TIMES_LONGEST_CALM * Math.max(longestCalm, LEAST_RECORDS));
        double abruptMs = ABRUPT_MS * Math.cbrt(Math.max(1, (double) time.stepS() / Records.TEN_MINUTES_S));
        Witnesses others = new Witnesses(Cups.others(series, cup), cup.heightM());
        // A cup that stays still through a thaw is dead, not frozen.
        BitSet stopped = Records.inRuns(
                standing,
                run -> run.length() >= least
                        && 2 * run.count(freezing) > run.length()
                        && run.count(frost.thawing()) < Records.lasting(Frost.THAW_HOURS, time)
                        && (run.length() > tooLong
                                || Records.valueAt(speedMs, run.from() - 1) >= abruptMs
                                || Records.valueAt(speedMs, run.until()) >= abruptMs
                                || run.records().anyMatch(i -> others.greatestMs(i) > Cups.WIND_ABOVE_MS)));
        return new FrozenCup(
                Records.both(standing, freezing),
                stopped,
                Records.inRuns(behind(series, cup, freezing), run -> run.length() >= least));
    }

    /** Those of some records in which a cup reads well under one that stands no higher, outside the tower's shadow. */
    private static BitSet behind(Series series, Channel cup, BitSet records) {
        Column speedMs = cup.values();
        Witnesses noHigher = new Witnesses(
                Cups.others(series, cup).stream()
                        .filter(other -> other.heightM() < cup.heightM() || Cups.level(cup, other))
                        .toList(),
                cup.heightM());
        BitSet low = Records.among(records, i -> {
            double windMs = noHigher.greatestMs(i);
            return windMs > Cups.WIND_ABOVE_MS && speedMs.get(i) < LAGGING_SHARE * windMs;
        });
        Shadow shadow = Shadow.of(series, cup);
        for (Channel vane : series.channels(Quantity.DIRECTION)) {
            low.andNot(shadow.among(low, vane.values(), SHADOW_HALF_WIDTH_DEG));
        }
        return low;
    }
}
