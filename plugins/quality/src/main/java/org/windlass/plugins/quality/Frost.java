package org.windlass.plugins.quality;

import java.util.BitSet;
import org.windlass.api.Column;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;

/**
 * What the thermometers say about ice on one sensor. The nearest one that has a value decides.
 *
 * @param freezing ice can form
 * @param thawing the air is well above the limit for that
 */
record Frost(BitSet freezing, BitSet thawing) {
    /** A sensor that stands still in a thaw for this long is broken, not frozen. */
    static final double THAW_HOURS = 6;

    private static final double THAW_K = 3;
    private static final double ZERO_CELSIUS_K = 273.15;
    private static final double ROUNDING = 1e-9;

    /** Ice can form at {@code limitC} and below. */
    static Frost at(Series series, Channel sensor, double limitC) {
        double limitK = ZERO_CELSIUS_K + limitC + ROUNDING;
        Frost frost = new Frost(new BitSet(), new BitSet());
        BitSet known = new BitSet();
        for (Channel thermometer : Cups.nearestFirst(series.channels(Quantity.TEMPERATURE), sensor)) {
            Column airK = thermometer.values();
            frost.freezing.or(Records.without(Records.atMost(airK, limitK), known));
            frost.thawing.or(Records.without(Records.above(airK, limitK + THAW_K), known));
            known.or(Records.present(airK));
        }
        return frost;
    }
}
