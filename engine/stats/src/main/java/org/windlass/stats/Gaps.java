package org.windlass.stats;

import org.windlass.api.wind.Channel;
import java.util.BitSet;
import org.windlass.api.wind.Quantity;
import java.util.List;
import org.windlass.api.wind.Series;

import org.windlass.api.Column;
import org.windlass.api.wind.WindSeries;

/** What the host, and any method that uses others, asks of a prediction. */
public final class Gaps {
    private static final int TOP_EXPONENT_BIT = 62;

    private Gaps() {}

    /** Whether both lie on one time axis, and have a speed in the same records. */
    public static boolean areTheSame(WindSeries one, WindSeries other) {
        if (!one.time().equals(other.time())) {
            return false;
        }
        Column oneMs = one.speedMs();
        Column otherMs = other.speedMs();
        long differences = 0;
        for (int i = 0; i < oneMs.size(); i++) {
            differences |= gapBit(oneMs.get(i)) ^ gapBit(otherMs.get(i));
        }
        return differences == 0;
    }

    /** 1 for NaN and 0 for a speed. It does without a branch, which scattered gaps would make slow. */
    private static long gapBit(double speedMs) {
        return (Double.doubleToRawLongBits(0 * speedMs) >>> TOP_EXPONENT_BIT) & 1;
    }

/** Whether a profile's wind lies on its mast's axis, and has a speed wherever all well-measured heights have one. */
public static boolean areNoWider(WindSeries wind, Series mast) {
if (!wind.time().equals(mast.time())) { return false; }
BitSet lost = new BitSet();
for (int i = 0; i < wind.time().size(); i++) { if (!wind.speedMs().has(i)) { lost.set(i); } }
for (double heightM : lost.isEmpty() ? List.<Double>of() : mast.heightsM(Quantity.SPEED)) {
List<Column> cups = mast.channels(Quantity.SPEED).stream().filter(cup -> cup.heightM() == heightM).map(Channel::values).toList();
for (int i = lost.nextSetBit(0); i >= 0; i = lost.nextSetBit(i + 1)) { int record = i; lost.set(i, cups.stream().anyMatch(cup -> cup.has(record))); } }
return lost.isEmpty() || mast.heightsM(Quantity.SPEED).isEmpty(); }
}
