package org.windlass.plugins.quality;

import java.util.BitSet;
import org.windlass.api.Column;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Statistic;
import org.windlass.api.wind.TimeAxis;

/** Tells a standard deviation that was not recorded from one that is really zero. */
final class Deviations {
    private static final double LEAST_BLANK_HOURS = 24;
    private static final double MOVED_MS = 0.05;
    private static final double MOVED_DEG = 2;
    private static final double LEAST_MOVING_SHARE = 0.2;

    private Deviations() {}

    /** A sensor's standard deviations, without the zeros that last a day, or throughout, while its mean moves. All NaN if it has none. */
    static Column recorded(Channel sensor, TimeAxis time) {
        Column sd = sensor.statistic(Statistic.SD).orElseGet(() -> Column.constant(time.size(), Double.NaN));
        BitSet zero = Records.between(sd, 0, 0);
        if (zero.isEmpty()) {
            return sd;
        }
        BitSet zeroOrGap = Records.without(Records.present(sd), zero);
        zeroOrGap.flip(0, time.size());
        int least = Math.min(sd.count(), Records.lasting(LEAST_BLANK_HOURS, time));
        BitSet blank = Records.inRuns(zeroOrGap, run -> run.count(zero) >= least && moves(sensor, run, zero));
        return Records.blanked(sd, blank);
    }

    private static boolean moves(Channel sensor, Run run, BitSet zero) {
        int[] records = run.records().filter(zero::get).toArray();
        int moves = 0;
        for (int r = 1; r < records.length; r++) {
            double change = sensor.values().get(records[r]) - sensor.values().get(records[r - 1]);
            boolean moved = sensor.measures() == Quantity.DIRECTION
                    ? Math.abs(Directions.wrap(change)) > MOVED_DEG
                    : Math.abs(change) > MOVED_MS;
            moves += moved ? 1 : 0;
        }
        return moves > LEAST_MOVING_SHARE * records.length;
    }
}
