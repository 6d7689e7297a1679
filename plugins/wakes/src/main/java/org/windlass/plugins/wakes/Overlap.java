package org.windlass.plugins.wakes;

/** The exact area that a rotor's disc shares with a round wake. */
final class Overlap {
    /** Circles this close to lying one inside the other are taken to do so, which keeps tiny squares from underflowing. */
    private static final double TOUCHING_M = 1e-12;

    private Overlap() {}

    /** The share of the rotor's disc inside the wake, from 0 to 1. Either circle may be the larger one. */
    static double share(double rotorRadiusM, double wakeRadiusM, double apartM) {
        double sum = wakeRadiusM + rotorRadiusM;
        double excess = wakeRadiusM - rotorRadiusM;
        if (apartM >= sum) {
            return 0;
        }
        double areaRatio = (wakeRadiusM * wakeRadiusM) / (rotorRadiusM * rotorRadiusM);
        double most = Math.min(1, areaRatio);
        if (apartM <= Math.abs(excess) + TOUCHING_M) {
            return most;
        }
        // The lens is two circular sectors less the kite between the centres and the crossing points.
        // Heron's product and atan2 keep their precision at tangency, where the usual acos does not.
        double twiceKite = Math.sqrt((sum - apartM) * (sum + apartM) * (apartM - excess) * (apartM + excess));
        double rotorAngle = Math.atan2(twiceKite, apartM * apartM - excess * sum);
        double wakeAngle = Math.atan2(twiceKite, apartM * apartM + excess * sum);
        double share = (rotorAngle + areaRatio * wakeAngle - twiceKite / (2 * rotorRadiusM * rotorRadiusM)) / Math.PI;
        return Math.max(0, Math.min(most, share));
    }
}
