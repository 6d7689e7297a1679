package org.windlass.plugins.quality;

import java.util.BitSet;
import org.windlass.api.Column;
import org.windlass.api.wind.TimeAxis;

/**
 * Finds the spells in which one cup of a pair keeps reading low, as on a worn bearing.
 *
 * <p>Such a cup passes the limit in some records only, and drags most in light wind, where it is not compared. So each compared record scores its shortfall as a share of the limit, less a half, and a spell is a stretch with the greatest sum (Page's cumulative sum, 1954).
 */
final class LowSpells {
    private static final double LEAST_HOURS = 6;
    private static final int LEAST_RECORDS = 12;
    private static final double LEAST_SHARE_PAST_LIMIT = 1.0 / 3;
    private static final double LONGEST_UNSEEN_HOURS = 72;

    private LowSpells() {}

    /**
     * The records of all spells, with those between that were not compared.
     *
     * @param shortfall as a share of the limit; NaN where the cups were not compared
     */
    static BitSet of(Column shortfall, TimeAxis time) {
        int[] compared = Records.present(shortfall).stream().toArray();
        int least = Math.max(LEAST_RECORDS, Records.lasting(LEAST_HOURS, time));
        int longestUnseen = Records.lasting(LONGEST_UNSEEN_HOURS, time);
        BitSet pastLimit = Records.above(shortfall, 1);
        BitSet spells = new BitSet();
        int first = 0;
        while (first < compared.length) {
            int last = lastOfSpell(shortfall, compared, first, least, longestUnseen);
            int length = last - first + 1;
            if (length >= least
                    && new Run(compared[first], compared[last] + 1).count(pastLimit)
                            >= LEAST_SHARE_PAST_LIMIT * length) {
                spells.set(compared[first], compared[last] + 1);
            }
            first = last + 1;
        }
        return spells;
    }

    /** Where the sum that starts at one of the compared records is greatest. */
    private static int lastOfSpell(Column shortfall, int[] compared, int first, int least, int longestUnseen) {
        int last = first;
        double sum = 0;
        double best = 0;
        for (int c = first;
                c < compared.length && (c == first || compared[c] - compared[c - 1] <= longestUnseen);
                c++) {
            sum += Math.max(0, Math.min(1, shortfall.get(compared[c]))) - 0.5;
            if (sum > best) {
                best = sum;
                last = c;
            }
            if (sum <= 0 || sum < best - least / 2.0) {
                break;
            }
        }
        return last;
    }
}
