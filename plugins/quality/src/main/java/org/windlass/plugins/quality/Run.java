package org.windlass.plugins.quality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.windlass.api.Column;

/** Equal values in consecutive records: {@code from} is included and {@code until} is not. */
record Run(int from, int until) {
    /** Every value that is present lies in exactly one run. A gap ends a run. */
    static List<Run> allOf(Column values) {
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= values.size(); i++) {
            if (i == values.size() || values.get(i) != values.get(from)) {
                if (values.has(from)) {
                    runs.add(new Run(from, i));
                }
                from = i;
            }
        }
        return runs;
    }

    int length() {
        return until - from;
    }

    /** How many of this run's records are not in the set. */
    int lengthOutside(BitSet records) {
        int outside = 0;
        for (int i = from; i < until; i++) {
            outside += records.get(i) ? 0 : 1;
        }
        return outside;
    }
}
