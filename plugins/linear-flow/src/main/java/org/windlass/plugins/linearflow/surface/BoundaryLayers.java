package org.windlass.plugins.linearflow.surface;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The wind's profile behind changes of roughness. At a distance x behind a change, with z0' the greater roughness:
 *
 * <pre>
 *   (h / z0') (ln(h / z0') − 1) = 0.9 x / z0'            the height of the internal boundary layer
 *   u*(near) / u*(far) = ln(h / z0(far)) / ln(h / z0(near))
 * </pre>
 *
 * The near profile holds below 0.09 h and the far one above 0.3 h, with a straight line in ln z between them. Each step
 * in ln z0 counts by exp(−x / 10 km), since the wind aloft has adjusted to the rest. The effects of several changes are
 * added, which is the atlas's own profile where their layers lie apart.
 *
 * @see "Troen and Petersen (1989), European Wind Atlas, chapter 8; Sempreviva et al. (1990)"
 */
final class BoundaryLayers {
    static final double MEMORY_M = 10_000;

    private static final double LOG_LOWER = Math.log(0.09);
    private static final double LOG_UPPER = Math.log(0.3);
    private static final double SAME = 1e-9;

    /** The table of heights runs over ln z0 from below water to above any forest. */
    private static final double FIRST_LOG_ROUGHNESS = -9;

    private static final double LOG_ROUGHNESS_STEP = 0.25;
    private static final int ROUGHNESSES = 46;

    /**
     * The wind at one height.
     *
     * @param logRoughness ln z0 of the uniform ground that the wind aloft is in balance with
     * @param factor the speed over that above such ground
     */
    record Profile(double logRoughness, double factor) {}

    private final double[] weights;
    private final double[][] logHeights;

    /** For changes at these rising distances. */
    BoundaryLayers(double[] distancesM, double memoryM) {
        weights = Arrays.stream(distancesM).map(x -> Math.exp(-x / memoryM)).toArray();
        logHeights = Arrays.stream(distancesM)
                .mapToObj(x -> IntStream.range(0, ROUGHNESSES)
                        .mapToDouble(i -> Math.log(heightM(x, Math.exp(FIRST_LOG_ROUGHNESS + i * LOG_ROUGHNESS_STEP))))
                        .toArray())
                .toArray(double[][]::new);
    }

    static double heightM(double distanceM, double roughnessM) {
        double fetch = 0.9 * distanceM / roughnessM;
        double height = fetch + Math.E;
        for (int newton = 0; newton < 8; newton++) {
            height = (height + fetch) / Math.log(height);
        }
        return height * roughnessM;
    }

    double weight(int change) {
        return weights[change];
    }

    /** {@code logRoughness} runs from the point outwards, and has one value more than there are changes. */
    Profile at(double logHeight, double[] logRoughness) {
        double upwind = logRoughness[0];
        for (int change = 0; change < weights.length; change++) {
            upwind += weights[change] * (logRoughness[change + 1] - logRoughness[change]);
        }
        double undisturbed = Math.max(1, logHeight - upwind);
        double speed = undisturbed;
        double far = upwind;
        double friction = 1;
        for (int change = weights.length - 1; change >= 0; change--) {
            double step = weights[change] * (logRoughness[change + 1] - logRoughness[change]);
            if (Math.abs(step) > SAME) {
                double near = far - step;
                double layer = logLayerHeight(change, step > 0 ? far : near);
                double nearFriction = friction * (layer - far) / (layer - near);
                if (logHeight < layer + LOG_UPPER) {
                    boolean low = logHeight < layer + LOG_LOWER;
                    double below = low ? logHeight : layer + LOG_LOWER;
                    double share = low ? 1 : (layer + LOG_UPPER - logHeight) / (LOG_UPPER - LOG_LOWER);
                    speed += share * (nearFriction * (below - near) - friction * (below - far));
                }
                far = near;
                friction = nearFriction;
            }
        }
        // Within a few roughness lengths of the ground the logarithm fails.
        return new Profile(upwind, Math.max(0.1, speed / undisturbed));
    }

    private double logLayerHeight(int change, double logRoughness) {
        double place = logRoughness > FIRST_LOG_ROUGHNESS
                ? (logRoughness - FIRST_LOG_ROUGHNESS) * (1 / LOG_ROUGHNESS_STEP)
                : 0;
        int below = Math.min((int) place, ROUGHNESSES - 2);
        double[] table = logHeights[change];
        return table[below] + (place - below) * (table[below + 1] - table[below]);
    }
}
