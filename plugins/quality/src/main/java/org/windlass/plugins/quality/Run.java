package org.windlass.plugins.quality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.windlass.api.Column;

/** Consecutive records: {@code from} is included and {@code until} is not. */
record Run(int from, int until) {
    /** The runs of two or more equal values. A gap ends a run. */
    static List<Run> repeatsOf(Column values) {
        List<Run> runs = new ArrayList<>();
        int from = nextRepeated(values, 0);
        while (from < values.size()) {
            int until = from + 2;
            while (until < values.size() && values.get(until) == values.get(from)) {
                until++;
            }
            runs.add(new Run(from, until));
            from = nextRepeated(values, until);
        }
        return runs;
    }

    /** The first record from an index on whose value the next one repeats; the column's size if there is none. */
    private static int nextRepeated(Column values, int from) {
        for (int i = from; i + 1 < values.size(); i++) {
            if (values.get(i) == values.get(i + 1)) {
                return i;
            }
        }
        return values.size();
    }

    int length() {
        return until - from;
    }

    IntStream records() {
        return IntStream.range(from, until);
    }

    /** How many of this run's records are in the set. */
    int count(BitSet records) {
        int inside = 0;
        for (int i = from; i < until; i++) {
            inside += records.get(i) ? 1 : 0;
        }
        return inside;
    }

    /** How many of this run's records are not in the set. */
    int lengthOutside(BitSet records) {
        return length() - count(records);
    }
}
