package org.windlass.plugins.terrain;

import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.site.Projection;

/**
 * One map. Far from its home a projection still returns numbers, so each place is tested: it must come back from the
 * other side, and a metre on the map must be close to a metre on the ground.
 *
 * <p>Calls are serialised, because some of proj4j's projections keep intermediate values in fields.
 */
final class MapProjection implements Projection {
    private static final double EARTH_RADIUS_M = 6_371_000;
    private static final double ROUND_TRIP_M = 1;
    private static final double STEP_M = 100;

    /** Admits maps of a whole continent, such as EPSG:3034 and EPSG:3035. */
    private static final double GREATEST_SCALE_ERROR = 0.05;

    private final String definition;
    private final CoordinateTransform toGlobe;
    private final CoordinateTransform toMap;

    MapProjection(String definition, CoordinateReferenceSystem map) {
        CoordinateReferenceSystem globe = new CRSFactory().createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
        this.definition = definition;
        toGlobe = new BasicCoordinateTransform(map, globe);
        toMap = new BasicCoordinateTransform(globe, map);
    }

    @Override
    public synchronized LatLon toGlobe(Position position) {
        LatLon place = inverse(position);
        check(position, place, "The position [" + Words.plain(position.xM()) + ", " + Words.plain(position.yM()) + "]");
        return place;
    }

    @Override
    public synchronized Position toMap(LatLon place) {
        Position position = forward(place);
        check(
                position,
                place,
                "The place at latitude " + Words.plain(place.latitudeDeg()) + "° and longitude "
                        + Words.plain(place.longitudeDeg()) + "°");
        return position;
    }

    private void check(Position position, LatLon place, String subject) {
        String offTheMap = subject + " is off the map " + Words.quote(definition);
        if (!(Math.abs(place.latitudeDeg()) <= 90
                && forward(place).distanceM(position) <= ROUND_TRIP_M
                && groundM(inverse(position), place) <= ROUND_TRIP_M)) {
            throw new InputException(offTheMap + ".", "Check the crs, and that the two coordinates are not swapped.");
        }
        double eastward = groundM(place, inverse(new Position(position.xM() + STEP_M, position.yM()))) / STEP_M;
        double northward = groundM(place, inverse(new Position(position.xM(), position.yM() + STEP_M))) / STEP_M;
        double worst = Math.abs(eastward - 1) > Math.abs(northward - 1) ? eastward : northward;
        if (!(Math.abs(worst - 1) <= GREATEST_SCALE_ERROR)) {
            throw new InputException(
                    offTheMap + ": a metre on the map is " + Words.fixed(worst, 2) + " m on the ground there.",
                    "Check that the two coordinates are not swapped, or use a map that is true to scale at the site, such as its UTM zone.");
        }
    }

    private LatLon inverse(Position position) {
        ProjCoordinate place = transform(toGlobe, position.xM(), position.yM());
        return new LatLon(place.y, place.x);
    }

    private Position forward(LatLon place) {
        ProjCoordinate position = transform(toMap, place.longitudeDeg(), place.latitudeDeg());
        return new Position(position.x, position.y);
    }

    /** Gives NaN where proj4j gives up. */
    private static ProjCoordinate transform(CoordinateTransform transform, double x, double y) {
        try {
            return transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
        } catch (Proj4jException | IllegalStateException e) {
            return new ProjCoordinate(Double.NaN, Double.NaN);
        }
    }

    /** The haversine distance. */
    private static double groundM(LatLon from, LatLon to) {
        double north = Math.sin(Math.toRadians(to.latitudeDeg() - from.latitudeDeg()) / 2);
        double east = Math.sin(Math.toRadians(to.longitudeDeg() - from.longitudeDeg()) / 2);
        double narrowing = Math.cos(Math.toRadians(from.latitudeDeg())) * Math.cos(Math.toRadians(to.latitudeDeg()));
        return 2 * EARTH_RADIUS_M * Math.asin(Math.sqrt(north * north + narrowing * east * east));
    }
}
