package org.windlass.stats;

import java.util.BitSet;
import java.util.List;
import org.windlass.api.Column;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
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
        if (!wind.time().equals(mast.time())) {
            return false;
        }
        BitSet lost = of(wind.speedMs());
        List<Double> heightsM = mast.heightsM(Quantity.SPEED);
        for (double heightM : heightsM) {
            BitSet blank = (BitSet) lost.clone();
            mast.channels(Quantity.SPEED).stream()
                    .filter(cup -> cup.heightM() == heightM)
                    .forEach(cup -> blank.and(of(cup.values())));
            lost.andNot(blank);
        }
        return lost.isEmpty() || heightsM.isEmpty();
    }

    private static BitSet of(Column values) {
        BitSet gaps = new BitSet();
        for (int i = 0; i < values.size(); i++) {
            if (!values.has(i)) {
                gaps.set(i);
            }
        }
        return gaps;
    }
}
