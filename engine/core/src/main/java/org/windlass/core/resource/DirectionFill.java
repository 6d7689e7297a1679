package org.windlass.core.resource;

import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.WindSeries;

/**
 * Gives every record that has a speed a direction for the wakes.
 *
 * <p>A record without one borrows that of another. Directions that were rounded, say to 10°, are spread over their
 * step, or a row of turbines would be hit squarely or missed far too often. Both follow the multiples of an irrational
 * number, which cover a range more evenly than random draws, and always in the same way.
 */
final class DirectionFill {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final double SILVER = Math.sqrt(2) - 1;
    private static final double FINEST_SPREAD_DEG = 1.5;
    private static final int LEAST_DISTINCT = 8;
    private static final int LEAST_REPEATS = 10;

    private DirectionFill() {}

    static Column complete(WindSeries wind) {
        double[] known = IntStream.range(0, wind.time().size())
                .filter(i -> wind.speedMs().has(i) && wind.directionDeg().has(i))
                .mapToDouble(wind.directionDeg()::get)
                .map(Directions::normalise)
                .sorted()
                .toArray();
        double stepDeg = roundingDeg(known);
        return Column.generate(wind.time().size(), i -> {
            if (!wind.speedMs().has(i)) {
                return Double.NaN;
            }
            if (known.length == 0) {
                return 360 * (i * SILVER % 1);
            }
            double directionDeg = wind.directionDeg().has(i)
                    ? wind.directionDeg().get(i)
                    : known[(int) (known.length * (i * SILVER % 1))];
            return Directions.normalise(directionDeg + stepDeg * (i * GOLDEN % 1 - 0.5));
        });
    }

    /** The median gap between the directions that occur, if they are few and often repeated; else 0. */
    private static double roundingDeg(double[] sorted) {
        double[] gaps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > 1e-6)
                .sorted()
                .toArray();
        if (gaps.length + 1 < LEAST_DISTINCT || sorted.length < LEAST_REPEATS * gaps.length) {
            return 0;
        }
        double medianDeg = gaps[gaps.length / 2];
        return medianDeg < FINEST_SPREAD_DEG ? 0 : medianDeg;
    }
}
