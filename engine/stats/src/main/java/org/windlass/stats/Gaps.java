package org.windlass.stats;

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
}
