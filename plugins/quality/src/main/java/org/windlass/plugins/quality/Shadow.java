package org.windlass.plugins.quality;

import java.util.BitSet;
import java.util.OptionalDouble;
import org.windlass.api.Column;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Series;

/**
 * The directions in which a cup stands behind the mast.
 *
 * @param centreDeg NaN if it is not known
 */
record Shadow(double centreDeg) {
    private static final double ROUNDING = 1e-9;

    /** Opposite the cup's boom if that is known, and else where it is seen. */
    static Shadow of(Series series, Channel cup) {
        Double boomDeg = cup.boomDeg();
        return boomDeg == null ? seen(series, cup) : new Shadow(Directions.normalise(boomDeg + 180));
    }

    /** Where the cup reads low against a partner, if that is clear. */
    static Shadow seen(Series series, Channel cup) {
        for (Channel partner : Cups.partners(series, cup)) {
            OptionalDouble dipDeg =
                    RatioDip.centreDeg(cup.values(), partner.values(), series.directionNear(cup.heightM()));
            if (dipDeg.isPresent()) {
                return new Shadow(dipDeg.getAsDouble());
            }
        }
        return new Shadow(Double.NaN);
    }

    boolean known() {
        return !Double.isNaN(centreDeg);
    }

    /** Those of some records that it covers: none without a direction, and none if it is not known. */
    BitSet among(BitSet records, Column directionDeg, double halfWidthDeg) {
        return Records.among(
                records, i -> Math.abs(Directions.wrap(directionDeg.get(i) - centreDeg)) <= halfWidthDeg + ROUNDING);
    }

    boolean overlaps(Shadow other, double halfWidthDeg) {
        return Math.abs(Directions.wrap(centreDeg - other.centreDeg)) < 2 * halfWidthDeg;
    }
}
