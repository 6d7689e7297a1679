package org.windlass.templates.crs;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pf4j.Extension;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.site.Projection;
import org.windlass.api.stage.CoordinateSystems;
import org.windlass.api.wind.Directions;

/**
 * Site grids: metres east and north of an origin, which is given by its latitude and longitude. They suit one
 * site alone: at 53°, lengths from west to east are 0.2 % off 10 km north or south of the origin.
 *
 * <pre>
 * crs: site 53.5 9.25
 * crs_method: example
 * </pre>
 */
@Extension
public final class Example implements CoordinateSystems {
    /** Of WGS 84. */
    private static final double EQUATOR_RADIUS_M = 6_378_137;

    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;
    private static final Pattern DEFINITION =
            Pattern.compile("site (-?[0-7]?\\d(?:\\.\\d+)?) (-?1?\\d?\\d(?:\\.\\d+)?)");

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "Equirectangular site grids, true to scale at their origin.";
    }

    @Override
    public Projection projection(String definition) {
        Matcher origin = DEFINITION.matcher(definition);
        if (!origin.matches()) {
            throw new InputException(
                    Words.quote(definition) + " is not a site grid.",
                    "Write its origin, below 80° of latitude, as in site 53.5 9.25.");
        }
        double latitudeDeg = Double.parseDouble(origin.group(1));
        double latitude = Math.toRadians(latitudeDeg);
        // The ellipsoid's radii of curvature give the lengths of a degree.
        double bulge = 1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2);
        double degreeM = Math.toRadians(EQUATOR_RADIUS_M / Math.sqrt(bulge));
        return new Grid(
                new LatLon(latitudeDeg, Double.parseDouble(origin.group(2))),
                degreeM * Math.cos(latitude),
                degreeM * (1 - ECCENTRICITY_SQUARED) / bulge);
    }

    @Override
    public UnaryOperator<Position> transform(String from, String to) {
        Projection source = system(from);
        Projection target = system(to);
        return position -> target.toMap(source.toGlobe(position));
    }

    private Projection system(String definition) {
        return definition.equals(GLOBE) ? new Grid(new LatLon(0, 0), 1, 1) : projection(definition);
    }

    /** With the units of the map in a degree to the east and to the north. */
    private record Grid(LatLon origin, double east, double north) implements Projection {
        @Override
        public LatLon toGlobe(Position position) {
            double latitudeDeg = origin.latitudeDeg() + position.yM() / north;
            if (!(Math.abs(latitudeDeg) <= 90 && Math.abs(position.xM() / east) <= 180)) {
                throw new InputException("A position lies off the globe.", "Check the positions and their crs.");
            }
            return new LatLon(latitudeDeg, Directions.wrap(origin.longitudeDeg() + position.xM() / east));
        }

        @Override
        public Position toMap(LatLon place) {
            return new Position(
                    east * Directions.wrap(place.longitudeDeg() - origin.longitudeDeg()),
                    north * (place.latitudeDeg() - origin.latitudeDeg()));
        }
    }
}
