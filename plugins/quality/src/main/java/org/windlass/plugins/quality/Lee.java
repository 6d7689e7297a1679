package org.windlass.plugins.quality;

import java.util.BitSet;
import org.windlass.api.Column;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Series;

/**
 * The records in which a cup has a value, by where it stands to its {@link Shadow}.
 *
 * @param behind in the shadow
 * @param free all others
 * @param blind those of the others that have no direction; none if the shadow is not known
 */
record Lee(Shadow shadow, BitSet behind, BitSet free, BitSet blind) {
    static Lee of(Series series, Channel cup, double halfWidthDeg) {
        Shadow shadow = Shadow.of(series, cup);
        BitSet present = Records.present(cup.values());
        if (!shadow.known()) {
            return new Lee(shadow, new BitSet(), present, new BitSet());
        }
        Column directionDeg = series.directionNear(cup.heightM());
        BitSet behind = shadow.among(present, directionDeg, halfWidthDeg);
        return new Lee(
                shadow,
                behind,
                Records.without(present, behind),
                Records.without(present, Records.present(directionDeg)));
    }
}
