package org.windlass.stats;

import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.api.site.Position;

/**
 * The ruggedness index RIX: the share of 72 radials, each 3.5 km long, along which the ground is steeper than 0.3.
 *
 * @see "Bowen and Mortensen (1996), Exploring the limits of WAsP"
 */
public final class Ruggedness {
    /** Behind a steeper slope the flow separates. */
    public static final double CRITICAL_SLOPE = 0.3;

    private static final double RADIUS_M = 3500;
    private static final int RADIALS = 72;
    private static final double STEP_M = 25;

    private Ruggedness() {}

    /** As a fraction. */
    public static double rix(Raster elevationM, Position centre) {
        return steepShare(elevationM, centre, RADIUS_M);
    }

    /** The same share within another radius. */
    public static double steepShare(Raster elevationM, Position centre, double radiusM) {
        if (elevationM.lattice().cells() == 1) {
            return 0;
        }
        int steps = (int) (radiusM / STEP_M);
        int steep = 0;
        for (int radial = 0; radial < RADIALS; radial++) {
            double eastM = STEP_M * Math.sin(2 * Math.PI * radial / RADIALS);
            double northM = STEP_M * Math.cos(2 * Math.PI * radial / RADIALS);
            double lastM = elevationM.at(centre.xM(), centre.yM());
            for (int step = 1; step <= steps; step++) {
                double nextM = elevationM.at(centre.xM() + step * eastM, centre.yM() + step * northM);
                steep += Math.abs(nextM - lastM) > CRITICAL_SLOPE * STEP_M ? 1 : 0;
                lastM = nextM;
            }
        }
        return (double) steep / (RADIALS * steps);
    }

    /** False only if no slope is steep anywhere, so that every RIX is zero. */
    public static boolean anySteep(Raster elevationM) {
        Lattice lattice = elevationM.lattice();
        for (int row = 1; row < lattice.rows(); row++) {
            for (int column = 1; column < lattice.columns(); column++) {
                double here = elevationM.get(column, row);
                double across = elevationM.get(column - 1, row - 1);
                double west = elevationM.get(column - 1, row);
                double south = elevationM.get(column, row - 1);
                double east = Math.max(Math.abs(here - west), Math.abs(south - across)) / lattice.stepX();
                double north = Math.max(Math.abs(here - south), Math.abs(west - across)) / lattice.stepY();
                if (east * east + north * north > CRITICAL_SLOPE * CRITICAL_SLOPE) {
                    return true;
                }
            }
        }
        return false;
    }
}
