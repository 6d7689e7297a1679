package org.windlass.plugins.quality;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.windlass.api.Column;
import org.windlass.api.wind.TimeAxis;

/** Sets of records, by their index on the time axis. */
final class Records {
    static final int TEN_MINUTES_S = 600;
    static final int HOUR_S = 3600;

    private Records() {}

    /** Those records of a set that pass a test. */
    static BitSet among(BitSet records, IntPredicate test) {
        BitSet passed = new BitSet();
        for (int i = records.nextSetBit(0); i >= 0; i = records.nextSetBit(i + 1)) {
            if (test.test(i)) {
                passed.set(i);
            }
        }
        return passed;
    }

    /** The records with a value from one limit to another, both included. */
    static BitSet between(Column values, double least, double most) {
        long[] words = new long[(values.size() + Long.SIZE - 1) / Long.SIZE];
        for (int word = 0; word < words.length; word++) {
            words[word] = word(values, word * Long.SIZE, least, most);
        }
        return BitSet.valueOf(words);
    }

    private static long word(Column values, int from, double least, double most) {
        long word = 0;
        for (int bit = Math.min(Long.SIZE, values.size() - from) - 1; bit >= 0; bit--) {
            double value = values.get(from + bit);
            word = 2 * word + (value >= least && value <= most ? 1 : 0);
        }
        return word;
    }

    static BitSet present(Column values) {
        return atMost(values, Double.POSITIVE_INFINITY);
    }

    static BitSet atMost(Column values, double limit) {
        return between(values, Double.NEGATIVE_INFINITY, limit);
    }

    static BitSet below(Column values, double limit) {
        return atMost(values, Math.nextDown(limit));
    }

    static BitSet above(Column values, double limit) {
        return between(values, Math.nextUp(limit), Double.POSITIVE_INFINITY);
    }

    /** The least number of records that last this long. */
    static int lasting(double hours, TimeAxis time) {
        return (int) Math.ceil(hours * HOUR_S / time.stepS());
    }

    /** The unbroken stretches of a set, in order. */
    static List<Run> runs(BitSet records) {
        List<Run> runs = new ArrayList<>();
        int from = records.nextSetBit(0);
        while (from >= 0) {
            int until = records.nextClearBit(from);
            runs.add(new Run(from, until));
            from = records.nextSetBit(until);
        }
        return runs;
    }

    /** Those stretches of a set that pass a test. */
    static BitSet inRuns(BitSet records, Predicate<Run> test) {
        BitSet kept = new BitSet();
        for (Run run : runs(records)) {
            if (test.test(run)) {
                kept.set(run.from(), run.until());
            }
        }
        return kept;
    }

    /** A set with as many records on either side as fit in the given time. */
    static BitSet padded(BitSet records, double hours, TimeAxis time) {
        int pad = (int) Math.min(time.size(), hours * HOUR_S / time.stepS());
        BitSet padded = new BitSet();
        for (Run run : runs(records)) {
            padded.set(Math.max(0, run.from() - pad), Math.min(time.size(), run.until() + pad));
        }
        return padded;
    }

    static BitSet both(BitSet first, BitSet second) {
        BitSet both = (BitSet) first.clone();
        both.and(second);
        return both;
    }

    static BitSet either(BitSet first, BitSet second) {
        BitSet either = (BitSet) first.clone();
        either.or(second);
        return either;
    }

    static BitSet without(BitSet records, BitSet others) {
        BitSet left = (BitSet) records.clone();
        left.andNot(others);
        return left;
    }

    /** The column with gaps in these records. */
    static Column blanked(Column column, BitSet records) {
        if (records.isEmpty()) {
            return column;
        }
        double[] values = column.toArray();
        for (Run run : runs(records)) {
            Arrays.fill(values, run.from(), run.until(), Double.NaN);
        }
        return Column.of(values);
    }

    /** The values from one index up to another; NaN beyond the ends of the column. */
    static double[] values(Column column, int from, int until) {
        double[] values = new double[until - from];
        for (int i = from; i < until; i++) {
            values[i - from] = valueAt(column, i);
        }
        return values;
    }

    /** NaN beyond the ends of the column. */
    static double valueAt(Column values, int index) {
        return index >= 0 && index < values.size() ? values.get(index) : Double.NaN;
    }

    /** The UTC day of a record. */
    static LocalDate day(int index, TimeAxis time) {
        return LocalDate.ofEpochDay(Math.floorDiv(time.startS(index), 24 * HOUR_S));
    }
}
