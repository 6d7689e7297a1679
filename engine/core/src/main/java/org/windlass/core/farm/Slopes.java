package org.windlass.core.farm;

import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.windlass.api.Column;

/** The change of each rotor's waked energy per relative change of speed. */
final class Slopes {
    /** A smooth distribution's slopes on the two sides differ by a tenth of this share of the energy. */
    private static final double MOST_BEND = 0.3;

    /** Wide enough to take in the next value of a series in whole m/s. */
    private static final double WIDE_STEP = 0.1;

    private Slopes() {}

    /**
     * The mean of the slopes below and above the actual wind. Rounded speeds can put much of the time just beside a step of the power
     * curve, which one side then holds. In that case the side counts that is nearer to the gross energy's slope over a wide range.
     *
     * @param grossAt the gross energy or power by rotor, if every speed were greater by a factor
     */
    static Column of(Column weaker, Column actual, Column stronger, DoubleFunction<Column> grossAt) {
        Column below =
                Column.generate(actual.size(), i -> (actual.get(i) - weaker.get(i)) / (1 - WindLevel.WEAKER.factor));
        Column above = Column.generate(
                actual.size(), i -> (stronger.get(i) - actual.get(i)) / (WindLevel.STRONGER.factor - 1));
        IntPredicate stepped = i -> Math.abs(above.get(i) - below.get(i)) > MOST_BEND * actual.get(i);
        Column wide = IntStream.range(0, actual.size()).anyMatch(stepped) ? wideSensitivities(grossAt) : Column.of();
        return Column.generate(actual.size(), i -> {
            if (!stepped.test(i)) {
                return (below.get(i) + above.get(i)) / 2;
            }
            double expected = wide.get(i) * actual.get(i);
            return Math.abs(below.get(i) - expected) < Math.abs(above.get(i) - expected) ? below.get(i) : above.get(i);
        });
    }

    private static Column wideSensitivities(DoubleFunction<Column> grossAt) {
        Column lower = grossAt.apply(1 - WIDE_STEP);
        Column upper = grossAt.apply(1 + WIDE_STEP);
        return Column.generate(
                lower.size(), i -> (upper.get(i) - lower.get(i)) / (WIDE_STEP * (upper.get(i) + lower.get(i))));
    }
}
