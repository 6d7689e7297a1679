package org.windlass.core.clean;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.wind.TimeAxis;

/** Records of one sensor that were left out or filled, and why. */
public record Mark(String sensor, FlaggedPeriod.Kind kind, String reason, BitSet records) {
    /** The same mark on other records. */
    Mark on(BitSet others) {
        return new Mark(sensor, kind, reason, others);
    }

    public List<FlaggedPeriod> periods(TimeAxis time) {
        List<FlaggedPeriod> periods = new ArrayList<>();
        for (int from = records.nextSetBit(0); from >= 0; from = records.nextSetBit(records.nextClearBit(from))) {
            periods.add(new FlaggedPeriod(
                    sensor, time.startS(from), time.startS(records.nextClearBit(from)), kind, reason));
        }
        return periods;
    }
}
