package org.windlass.core.read;

import java.util.List;
import org.windlass.api.Findings;
import org.windlass.api.Location;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.site.Turbine;

/** Finds turbines that stand too close together. */
public final class Spacing {
    private static final int MOST_REPORTED = 10;
    public static final double LEAST_USUAL_DIAMETERS = 2;

    private Spacing() {}

    /** {@code places} holds the line of each turbine. */
    static void check(List<Turbine> turbines, List<Location> places, Findings findings, Problems problems) {
        double[] xM =
                turbines.stream().mapToDouble(one -> one.hub().position().xM()).toArray();
        double[] yM =
                turbines.stream().mapToDouble(one -> one.hub().position().yM()).toArray();
        double reachM = LEAST_USUAL_DIAMETERS
                * turbines.stream()
                        .mapToDouble(one -> one.type().rotorDiameterM())
                        .max()
                        .orElse(0);
        int collisions = 0;
        double closest = Double.POSITIVE_INFINITY;
        String closestPair = "";
        for (int i = 1; i < turbines.size(); i++) {
            Turbine turbine = turbines.get(i);
            for (int j = 0; j < i; j++) {
                if (Math.abs(xM[i] - xM[j]) > reachM || Math.abs(yM[i] - yM[j]) > reachM) {
                    continue;
                }
                Turbine other = turbines.get(j);
                double apartM = turbine.hub().position().distanceM(other.hub().position());
                double diameters = 2
                        * apartM
                        / (turbine.type().rotorDiameterM() + other.type().rotorDiameterM());
                if (diameters < 1) {
                    problems.add(
                            places.get(i),
                            turbine.name() + " stands "
                                    + (apartM == 0
                                            ? "on the same spot as "
                                            : Words.plain(Math.rint(1000 * apartM) / 1000) + " m from ")
                                    + other.name() + " (line " + places.get(j).line()
                                    + "), so their rotors would collide.",
                            apartM > 0 && looksLikeDegrees(turbines)
                                    ? "These look like degrees or kilometres. Give positions in metres. If x is the longitude and y the latitude, add layout_crs: EPSG:4326."
                                    : "Move or delete one of the two.");
                    if (++collisions == MOST_REPORTED) {
                        return;
                    }
                    break;
                }
                if (diameters < closest) {
                    closest = diameters;
                    closestPair = other.name() + " and " + turbine.name();
                }
            }
        }
        if (closest < LEAST_USUAL_DIAMETERS) {
            findings.warning(
                    closestPair + " stand only " + Words.fixed(closest, 1)
                            + " rotor diameters apart. Wake models do not hold so close behind a rotor, so the wake loss is unsure.");
        }
    }

    private static boolean looksLikeDegrees(List<Turbine> turbines) {
        return turbines.stream()
                .map(turbine -> turbine.hub().position())
                .allMatch(position -> Math.abs(position.xM()) <= 180 && Math.abs(position.yM()) <= 180);
    }
}
