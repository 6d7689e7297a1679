package org.windlass.core.resource;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.windlass.api.Column;
import org.windlass.api.wind.Directions;

/** A series by degree of direction and bin of speed. A record is shared between the centres on either side of it, in both, which keeps its mean. Threads may share it. */
final class DegreeShares {
    /** A farm asks for three levels of the wind, and for twelve sectors of each where its hubs differ in height. */
    private static final int MOST_KEPT = 80;

    /** The records around one degree, side by side, with their weights there. */
    private static final class Near {
        final double[] speedsMs;
        final double[] weights;

        Near(int records) {
            speedsMs = new double[records];
            weights = new double[records];
        }
    }

    private record Asked(SpeedBins bins, double factor) {}

    private final Near[] degrees = new Near[360];
    private final Map<Asked, AtomicReferenceArray<double[]>> kept = new ConcurrentHashMap<>();

    DegreeShares(Column speedMs, Column directionDeg, Column weights) {
        // Group d holds the directions from d + 0.5° to d + 1.5°, which count for the degrees d and d + 1.
        int[] counts = new int[360];
        for (int i = 0; i < weights.size(); i++) {
            if (weights.get(i) > 0) {
                counts[groupOf(directionDeg.get(i))]++;
            }
        }
        Arrays.setAll(degrees, degree -> new Near(counts[(degree + 359) % 360] + counts[degree]));
        int[] filled = new int[360];
        for (int i = 0; i < weights.size(); i++) {
            if (weights.get(i) > 0) {
                int group = groupOf(directionDeg.get(i));
                put((group + 1) % 360, filled[group], speedMs.get(i), directionDeg.get(i), weights.get(i));
                put(
                        group,
                        counts[(group + 359) % 360] + filled[group]++,
                        speedMs.get(i),
                        directionDeg.get(i),
                        weights.get(i));
            }
        }
    }

    /** See {@link Resource#shares}. */
    IntFunction<double[]> of(SpeedBins bins, double factor) {
        if (kept.size() > MOST_KEPT) {
            kept.clear();
        }
        AtomicReferenceArray<double[]> known =
                kept.computeIfAbsent(new Asked(bins, factor), unused -> new AtomicReferenceArray<>(360));
        return degree -> {
            double[] shares = known.get(degree);
            if (shares == null) {
                shares = new double[bins.count()];
                Near near = degrees[degree];
                for (int i = 0; i < near.weights.length; i++) {
                    bins.add(shares, factor * near.speedsMs[i], near.weights[i]);
                }
                known.set(degree, shares);
            }
            return shares.clone();
        };
    }

    private void put(int degree, int place, double speedMs, double directionDeg, double weight) {
        degrees[degree].speedsMs[place] = speedMs;
        degrees[degree].weights[place] =
                weight * Math.max(0, 1 - Math.abs(Directions.wrap(directionDeg - degree - 0.5)));
    }

    private static int groupOf(double directionDeg) {
        return (int) Directions.normalise(directionDeg - 0.5);
    }
}
