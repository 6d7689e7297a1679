package org.windlass.plugins.quality;

import java.util.BitSet;
import java.util.List;
import org.windlass.api.Column;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.TimeAxis;

/**
 * Finds a vane that has stopped although its readings are not all equal, as when a broken wire leaves a few degrees of noise.
 *
 * <p>It is dead where it stays within a narrow band for 12 hours and 72 records. Such a vane twitches now and then, so shorter stays at the same bearing within a day of that count too, and so do pauses of under six hours between stays.
 */
final class DeadVane {
    private static final double LEAST_HOURS = 12;
    private static final int LEAST_RECORDS = 72;
    private static final int LEAST_RELAPSE_RECORDS = 6;
    private static final double RELAPSE_WITHIN_HOURS = 24;
    private static final double LONGEST_PAUSE_HOURS = 6;

    private DeadVane() {}

    /**
     * The records in which the vane is dead.
     *
     * @param naturalRun the run of equal values by which this vane is judged, which is long if it is coarse
     */
    static BitSet of(Column degrees, BitSet calms, TimeAxis time, double bandDeg, int naturalRun) {
        long least = Math.max(Math.max(LEAST_RECORDS, 2L * naturalRun), Records.lasting(LEAST_HOURS, time));
        BitSet dead = new BitSet();
        int from = 0;
        while (from < degrees.size()) {
            Run stay = stay(degrees, from, bandDeg);
            if (stay.length() >= least && stay.lengthOutside(calms) >= least) {
                dead.set(stay.from(), stay.until());
                double bearingDeg = Directions.mean(Column.generate(stay.length(), i -> degrees.get(stay.from() + i)));
                addRelapses(dead, degrees, stay.from(), -1, bearingDeg, bandDeg, time);
                from = addRelapses(dead, degrees, stay.until() - 1, 1, bearingDeg, bandDeg, time) + 1;
            } else {
                // A later start within a stay can outlast it, but hardly one in its first half.
                from += Math.max(1, stay.length() / 2);
            }
        }
        List<Run> stays = Records.runs(dead);
        for (int s = 1; s < stays.size(); s++) {
            if (stays.get(s).from() - stays.get(s - 1).until() < Records.lasting(LONGEST_PAUSE_HOURS, time)) {
                dead.set(stays.get(s - 1).until(), stays.get(s).from());
            }
        }
        return Records.among(dead, degrees::has);
    }

    /** The longest run from a record whose directions span no more than the band. */
    private static Run stay(Column degrees, int from, double bandDeg) {
        double least = 0;
        double most = 0;
        int until = from;
        for (; until < degrees.size() && degrees.has(until); until++) {
            double turnDeg = Directions.wrap(degrees.get(until) - degrees.get(from));
            least = turnDeg < least ? turnDeg : least;
            most = turnDeg > most ? turnDeg : most;
            if (most - least > bandDeg) {
                break;
            }
        }
        return new Run(from, until);
    }

    /** Walks away from the edge of a stay, and returns the last record that it added. */
    private static int addRelapses(
            BitSet dead, Column degrees, int edge, int step, double bearingDeg, double bandDeg, TimeAxis time) {
        int reach = Records.lasting(RELAPSE_WITHIN_HOURS, time);
        int last = edge;
        int inBand = LEAST_RELAPSE_RECORDS;
        for (int i = edge + step;
                i >= 0 && i < degrees.size() && !dead.get(i) && Math.abs(i - last) <= reach;
                i += step) {
            inBand = Math.abs(Directions.wrap(degrees.get(i) - bearingDeg)) <= bandDeg / 2 ? inBand + 1 : 0;
            if (inBand >= LEAST_RELAPSE_RECORDS) {
                int start = inBand == LEAST_RELAPSE_RECORDS ? i - step * (inBand - 1) : i;
                dead.set(Math.min(start, i), Math.max(start, i) + 1);
                last = i;
            }
        }
        return last;
    }
}
