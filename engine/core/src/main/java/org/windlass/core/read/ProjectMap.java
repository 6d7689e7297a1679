package org.windlass.core.read;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.results.Stage;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.stage.CoordinateSystems;
import org.windlass.api.wind.Directions;
import org.windlass.core.journal.Journal;
import org.windlass.host.options.CrsName;
import org.windlass.host.plugin.Catalog;
import org.windlass.host.plugin.Installed;

/** The project's coordinate system, if it has one. A fault in it is reported wherever it is needed, and counts once. */
public record ProjectMap(@Nullable CrsName crs, String methodId, Catalog catalog, Journal journal) {
    private static final double EARTH_RADIUS_KM = 6371;

    /** Empty without a crs. */
    public Optional<LatLon> toGlobe(Position position) {
        return Optional.ofNullable(crs)
                .map(map -> call(
                        map.location(),
                        systems -> systems.projection(map.definition()).toGlobe(position)));
    }

    public MapFrame frame(Position centre, @Nullable Double latitudeDeg) {
        Findings findings = journal.at(Stage.READ);
        if (crs == null) {
            findings.assumption("There is no crs, so positions are metres on the ground, with y to true north.");
            return MapFrame.local(latitudeDeg);
        }
        MapFrame frame =
                call(crs.location(), systems -> MapFrame.on(systems.projection(crs.definition()), centre, findings));
        Double foundDeg = frame.latitudeDeg();
        if (latitudeDeg != null && foundDeg != null && Math.abs(latitudeDeg - foundDeg) > 1) {
            findings.warning("latitude_deg is " + Words.plain(latitudeDeg) + ", but crs puts the site at "
                    + Words.fixed(foundDeg, 1) + "°, which is used. Check crs and the positions.");
        }
        return frame;
    }

    /** Carries positions from one system to another, to the millimetre. A place that is off either is reported where it was written. */
    public BiFunction<Position, Location, Position> transform(CrsName from, String to) {
        UnaryOperator<Position> transform = call(from.location(), systems -> systems.transform(from.definition(), to));
        double perUnit = to.equals(CoordinateSystems.GLOBE) ? 1e8 : 1e3;
        return (position, at) -> {
            Position there = call(at, unused -> transform.apply(position));
            return new Position(Math.rint(perUnit * there.xM()) / perUnit, Math.rint(perUnit * there.yM()) / perUnit);
        };
    }

    /** Carries the project's positions to another system, in which {@code subject} is given. */
    public UnaryOperator<Position> towards(CrsName other, String subject) {
        return between(other, subject, false);
    }

    /** Carries positions from another system, in which {@code subject} is given, to the project's. */
    public UnaryOperator<Position> from(CrsName other, String subject) {
        return between(other, subject, true);
    }

    private UnaryOperator<Position> between(CrsName other, String subject, boolean inwards) {
        Location at = other.location();
        if (crs == null) {
            call(at, systems -> systems.transform(other.definition(), other.definition()));
            if (new Problems()
                    .attempt(() -> call(at, systems -> systems.projection(other.definition())))
                    .isEmpty()) {
                throw new InputException(
                        at,
                        subject + " is not in metres on a map, and the project has no crs to carry it to.",
                        "Add the crs in which the project's positions are given.");
            }
            journal.at(Stage.READ, subject)
                    .warning(
                            "It states a coordinate system, but the project has no crs. The project's positions are taken to be in that system, with its north as true north, which can turn the wind by some degrees. Add crs.");
            return UnaryOperator.identity();
        }
        UnaryOperator<Position> transform = call(
                at,
                systems -> inwards
                        ? systems.transform(other.definition(), crs.definition())
                        : systems.transform(crs.definition(), other.definition()));
        Installed<CoordinateSystems> systems = catalog.find(CoordinateSystems.class, methodId, at);
        return position -> systems.call(at, unused -> transform.apply(position));
    }

    /** The code of the UTM zone that a place lies in. */
    public static String utmAt(LatLon place) {
        int zone = (int) (Directions.normalise(place.longitudeDeg() + 180) / 6) + 1;
        return "EPSG:" + ((place.latitudeDeg() >= 0 ? 32600 : 32700) + zone);
    }

    public static double distanceKm(LatLon one, LatLon other) {
        double north = Math.toRadians(one.latitudeDeg() - other.latitudeDeg());
        double east = Math.toRadians(one.longitudeDeg() - other.longitudeDeg());
        double haversine = Math.pow(Math.sin(north / 2), 2)
                + Math.cos(Math.toRadians(one.latitudeDeg()))
                        * Math.cos(Math.toRadians(other.latitudeDeg()))
                        * Math.pow(Math.sin(east / 2), 2);
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }

    private <T> T call(Location at, Function<CheckedSystems, T> action) {
        Installed<CoordinateSystems> systems = catalog.find(CoordinateSystems.class, methodId, at);
        journal.tookPart(CoordinateSystems.class, systems);
        return systems.call(at, method -> action.apply(new CheckedSystems(method)));
    }
}
