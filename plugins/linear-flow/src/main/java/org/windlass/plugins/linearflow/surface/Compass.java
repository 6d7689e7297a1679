package org.windlass.plugins.linearflow.surface;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.windlass.api.wind.Directions;

/** The directions in which the model looks, and the sectors over which it averages what it sees. */
public final class Compass {
    public static final int DIRECTIONS = 72;
    public static final double STEP_DEG = 360.0 / DIRECTIONS;

    /** The wind meanders, so the ground counts over a sector of 30° around its mean direction. */
    private static final int HALF_SECTOR = 3;

    private static final double[] EAST = IntStream.range(0, DIRECTIONS)
            .mapToDouble(d -> Math.sin(Math.toRadians(d * STEP_DEG)))
            .toArray();

    private static final double[] NORTH = IntStream.range(0, DIRECTIONS)
            .mapToDouble(d -> EAST[(d + DIRECTIONS / 4) % DIRECTIONS])
            .toArray();

    private Compass() {}

    /** Of the unit vector that points upwind. */
    public static double east(int direction) {
        return EAST[direction];
    }

    public static double north(int direction) {
        return NORTH[direction];
    }

    /** Linear between the directions' values. */
    public static double between(double[] values, double directionDeg) {
        double place = Directions.normalise(directionDeg) / STEP_DEG;
        int before = Math.min((int) place, DIRECTIONS - 1);
        return values[before] + (place - before) * (values[before == DIRECTIONS - 1 ? 0 : before + 1] - values[before]);
    }

    /** The mean over the sector around each direction. Values that are all alike come back as they are. */
    static double[] sectorMeans(double[] values) {
        if (Arrays.equals(values, 0, DIRECTIONS - 1, values, 1, DIRECTIONS)) {
            return values;
        }
        double[] wrapped = new double[DIRECTIONS + 2 * HALF_SECTOR + 1];
        System.arraycopy(values, DIRECTIONS - HALF_SECTOR, wrapped, 0, HALF_SECTOR);
        System.arraycopy(values, 0, wrapped, HALF_SECTOR, DIRECTIONS);
        System.arraycopy(values, 0, wrapped, HALF_SECTOR + DIRECTIONS, HALF_SECTOR + 1);
        double[] means = new double[DIRECTIONS];
        double sum = 0;
        for (int i = 0; i <= 2 * HALF_SECTOR; i++) {
            sum += wrapped[i];
        }
        for (int d = 0; d < DIRECTIONS; d++) {
            means[d] = (sum - (wrapped[d] + wrapped[d + 2 * HALF_SECTOR]) * 0.5) * (0.5 / HALF_SECTOR);
            sum += wrapped[d + 2 * HALF_SECTOR + 1] - wrapped[d];
        }
        return means;
    }
}
