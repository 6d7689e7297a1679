package org.windlass.core.read;

import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.site.Projection;

/**
 * Turns a project's positions into metres east and north on the ground around one centre. That undoes the map's grid
 * convergence and its scale, so that directions from true north apply.
 *
 * @param east the step on the map that one metre due east makes
 * @param north the same for one metre due north
 */
public record MapFrame(
        Position centre,
        Position east,
        Position north,
        @Nullable Double latitudeDeg) {
    private static final double EQUATOR_RADIUS_M = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;
    private static final double STEP_DEG = 1e-3;
    private static final double MOST_USUAL_DISTORTION = 0.01;

    /** The frame of a project without a map. */
    static MapFrame local(@Nullable Double latitudeDeg) {
        return new MapFrame(new Position(0, 0), new Position(1, 0), new Position(0, 1), latitudeDeg);
    }

    static MapFrame on(Projection map, Position centre, Findings findings) {
        LatLon place = map.toGlobe(centre);
        double latitude = Math.toRadians(place.latitudeDeg());
        // The radius of curvature is a / W from east to west, and a·(1 − e²) / W³ along the meridian.
        double wSquared = 1 - ECCENTRICITY_SQUARED * Math.sin(latitude) * Math.sin(latitude);
        double stepM = Math.toRadians(STEP_DEG) * EQUATOR_RADIUS_M / Math.sqrt(wSquared);
        MapFrame frame = new MapFrame(
                centre,
                perMetre(map, place, 0, STEP_DEG, stepM * Math.cos(latitude)),
                perMetre(map, place, STEP_DEG, 0, stepM * (1 - ECCENTRICITY_SQUARED) / wSquared),
                place.latitudeDeg());
        findings.info("The site lies at latitude " + Words.fixed(place.latitudeDeg(), 3) + "°, longitude "
                + Words.fixed(place.longitudeDeg(), 3) + "°. True north is " + Words.fixed(frame.northDeg(), 2)
                + "° clockwise of the map's north, which is corrected for.");
        double scale = Math.hypot(frame.north.xM(), frame.north.yM());
        if (Math.abs(scale - 1) > MOST_USUAL_DISTORTION) {
            findings.warning(
                    "One metre on the ground is " + Words.fixed(scale, 3)
                            + " m on this map. Distances are corrected for that, which is wrong if crs is not the map of the positions.");
        }
        return frame;
    }

    private static Position perMetre(Projection map, LatLon place, double northDeg, double eastDeg, double stepM) {
        Position ahead = map.toMap(new LatLon(place.latitudeDeg() + northDeg, place.longitudeDeg() + eastDeg));
        Position behind = map.toMap(new LatLon(place.latitudeDeg() - northDeg, place.longitudeDeg() - eastDeg));
        return new Position((ahead.xM() - behind.xM()) / (2 * stepM), (ahead.yM() - behind.yM()) / (2 * stepM));
    }

    /** The bearing of true north on the map. */
    public double northDeg() {
        return Math.toDegrees(Math.atan2(north.xM(), north.yM()));
    }

    public Position onGround(Position onMap) {
        double x = onMap.xM() - centre.xM();
        double y = onMap.yM() - centre.yM();
        double area = east.xM() * north.yM() - north.xM() * east.yM();
        return new Position((x * north.yM() - y * north.xM()) / area, (y * east.xM() - x * east.yM()) / area);
    }

    public Point onGround(Point onMap) {
        return new Point(onGround(onMap.position()), onMap.heightM());
    }

    public Position onMap(Position onGround) {
        return new Position(
                centre.xM() + onGround.xM() * east.xM() + onGround.yM() * north.xM(),
                centre.yM() + onGround.xM() * east.yM() + onGround.yM() * north.yM());
    }

    public double distanceM(Position one, Position other) {
        return onGround(one).distanceM(onGround(other));
    }
}
