package org.windlass.plugins.quality;

import java.util.BitSet;
import java.util.List;
import org.windlass.api.Column;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.TimeAxis;

/**
 * How long a run of equal values must be before chance no longer explains it.
 *
 * <p>If a share p of a working sensor's records repeat the one before, n equal values have the chance p^(n − 1). That is 10⁻⁹ at
 *
 * <pre>
 *   n = 1 + ln 10⁻⁹ / ln p
 * </pre>
 *
 * p is counted only in runs that are too short to be suspect: first those under six records, then those under the n which that gives, until n grows no more. So a stuck spell cannot excuse itself.
 */
final class NaturalRepeats {
    private static final double CHANCE = 1e-9;
    private static final int FIRST_SUSPECT = 6;
    private static final double COARSE_DEG = 5;
    private static final double COARSEST_DEG = 45;
    private static final double STEADY_HOURS_PER_DEG = 2;
    private static final int STEADY_RECORDS = 48;

    private NaturalRepeats() {}

    /**
     * The n for a sensor; 1 if it never repeats a value naturally.
     *
     * @param repeats its runs of two or more equal values
     * @param counted those of its records that count, in these runs and outside them
     */
    static int unlikelyLength(List<Run> repeats, BitSet counted) {
        int[] runLengths = new int[repeats.size()];
        for (int run = 0; run < runLengths.length; run++) {
            runLengths[run] = repeats.get(run).count(counted);
        }
        int records = counted.cardinality();
        int suspect = FIRST_SUSPECT;
        while (true) {
            int unlikely = (int) Math.round(1 + Math.log(CHANCE) / Math.log(repeatShare(runLengths, records, suspect)));
            if (unlikely <= suspect) {
                return unlikely;
            }
            suspect = unlikely;
        }
    }

    /** The least suspect run of a vane that reports in steps of 5° or more; 0 for a finer one. A steady gale stays within one such step far longer than chance has it. */
    static int coarseVaneLength(Column degrees, TimeAxis time) {
        double stepDeg = Double.POSITIVE_INFINITY;
        for (int i = 1; i < degrees.size() && stepDeg >= COARSE_DEG; i++) {
            double turnDeg = Math.abs(Directions.wrap(degrees.get(i) - degrees.get(i - 1)));
            stepDeg = turnDeg > 0 && turnDeg < stepDeg ? turnDeg : stepDeg;
        }
        return stepDeg < COARSE_DEG || stepDeg > COARSEST_DEG
                ? 0
                : Math.max(STEADY_RECORDS, Records.lasting(STEADY_HOURS_PER_DEG * stepDeg, time));
    }

    private static double repeatShare(int[] runLengths, int allRecords, int suspect) {
        int records = allRecords;
        int repeats = 0;
        for (int length : runLengths) {
            if (length >= suspect) {
                records -= length;
            } else if (length > 0) {
                repeats += length - 1;
            }
        }
        return records == 0 ? 0 : (double) repeats / records;
    }
}
