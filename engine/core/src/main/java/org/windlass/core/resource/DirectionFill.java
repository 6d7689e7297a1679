package org.windlass.core.resource;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.WindSeries;
import org.windlass.stats.Sorting;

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
        double[] all = new double[wind.time().size()];
        int count = 0;
        for (int i = 0; i < all.length; i++) {
            if (wind.speedMs().has(i) && wind.directionDeg().has(i)) {
                all[count++] = Directions.normalise(wind.directionDeg().get(i));
            }
        }
        double[] known = Sorting.sort(Arrays.copyOf(all, count));
        double stepDeg = roundingDeg(known);
        return Column.generate(wind.time().size(), i -> {
            if (!wind.speedMs().has(i)) {
                return Double.NaN;
            }
            if (known.length == 0) {
                return 360 * fraction(i * SILVER);
            }
            double directionDeg = wind.directionDeg().has(i)
                    ? wind.directionDeg().get(i)
                    : known[(int) (known.length * fraction(i * SILVER))];
            return Directions.normalise(directionDeg + stepDeg * (fraction(i * GOLDEN) - 0.5));
        });
    }

    /** The step of the directions. Where some records are finer, the directions that are often repeated show it. */
    private static double roundingDeg(double[] sorted) {
        int[] runs = runs(sorted);
        double squares = 0;
        for (int run = 1; run < runs.length; run++) {
            squares += (double) (runs[run] - runs[run - 1]) * (runs[run] - runs[run - 1]);
        }
        double typicalCount = squares / sorted.length;
        if (!(typicalCount >= LEAST_REPEATS)) {
            return 0;
        }
        Map<Double, Long> counts = new LinkedHashMap<>();
        for (int run = 1; run < runs.length; run++) {
            counts.put(Math.rint(1e6 * sorted[runs[run - 1]]) / 1e6, (long) runs[run] - runs[run - 1]);
        }
        double stepDeg = Math.max(medianGapDeg(counts, 0), medianGapDeg(counts, typicalCount / 5));
        return stepDeg < FINEST_SPREAD_DEG ? 0 : stepDeg;
    }

    /** Where each run of equal directions starts, and where the last ends. */
    private static int[] runs(double[] sorted) {
        int[] starts = new int[sorted.length + 1];
        int count = 1;
        for (int i = 1; i <= sorted.length; i++) {
            if (i == sorted.length || Math.rint(1e6 * sorted[i]) != Math.rint(1e6 * sorted[i - 1])) {
                starts[count++] = i;
            }
        }
        return Arrays.copyOf(starts, count);
    }

    private static double fraction(double value) {
        return value - Math.floor(value);
    }

    /** Between the directions that occur more often than this; 0 if they are few, or hold under half the records. */
    private static double medianGapDeg(Map<Double, Long> counts, double leastCount) {
        double[] often = counts.entrySet().stream()
                .filter(entry -> (double) entry.getValue() > leastCount)
                .mapToDouble(Map.Entry::getKey)
                .toArray();
        if (often.length < LEAST_DISTINCT
                || counts.values().stream()
                                .mapToLong(count -> (double) count > leastCount ? count : -count)
                                .sum()
                        < 0) {
            return 0;
        }
        double[] gaps = IntStream.range(1, often.length)
                .mapToDouble(i -> often[i] - often[i - 1])
                .sorted()
                .toArray();
        return gaps[gaps.length / 2];
    }
}
