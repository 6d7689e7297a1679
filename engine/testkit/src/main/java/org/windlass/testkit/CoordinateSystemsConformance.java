package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.windlass.api.InputException;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.site.Projection;
import org.windlass.api.stage.CoordinateSystems;

/** The checks of {@link CoordinateSystems}. */
public abstract class CoordinateSystemsConformance extends MethodConformance<CoordinateSystems> {
    /** A hundredth of a degree of latitude, within 0.6 %. */
    private static final double HUNDREDTH_M = 1111.3;

    private final String definition;
    private final LatLon place;

    /**
     * Checks one projection.
     *
     * @param definition of a map in metres that the method knows
     * @param place well within that map, with a latitude that differs from its longitude
     */
    protected CoordinateSystemsConformance(CoordinateSystems systems, String definition, LatLon place) {
        super(systems);
        this.definition = definition;
        this.place = place;
    }

    @Override
    final Work work() {
        Projection map = method().projection(definition);
        UnaryOperator<Position> toGlobe = method().transform(definition, CoordinateSystems.GLOBE);
        return findings -> IntStream.range(0, 200)
                .mapToObj(step -> map.toMap(north(step * 1e-4)))
                .map(position -> List.of(position, map.toGlobe(position), toGlobe.apply(position)))
                .toList();
    }

    @Test
    void comesBackToTheSamePlace() {
        Projection map = method().projection(definition);
        LatLon back = map.toGlobe(map.toMap(place));
        assertEquals(place.latitudeDeg(), back.latitudeDeg(), 1e-6, "The latitude");
        assertEquals(place.longitudeDeg(), back.longitudeDeg(), 1e-6, "The longitude");
    }

    @Test
    void mapsInMetresWithYToTheNorth() {
        Projection map = method().projection(definition);
        assertEquals(
                HUNDREDTH_M,
                map.toMap(north(0.01)).yM() - map.toMap(place).yM(),
                0.05 * HUNDREDTH_M,
                "The y of 0.01° further north");
    }

    @Test
    void transformsWithTheLongitudeFirst() {
        Position onMap = method().projection(definition).toMap(place);
        Position onGlobe = new Position(place.longitudeDeg(), place.latitudeDeg());
        assertEquals(
                0,
                method().transform(definition, CoordinateSystems.GLOBE)
                        .apply(onMap)
                        .distanceM(onGlobe),
                1e-6,
                "The miss in degrees");
        assertEquals(
                0,
                method().transform(CoordinateSystems.GLOBE, definition)
                        .apply(onGlobe)
                        .distanceM(onMap),
                0.1,
                "The miss in metres");
    }

    @Test
    void refusesAnUnknownSystem() {
        assertThrows(InputException.class, () -> method().projection("no such map"));
        assertThrows(InputException.class, () -> method().transform("no such map", definition));
    }

    private LatLon north(double degrees) {
        return new LatLon(place.latitudeDeg() + degrees, place.longitudeDeg());
    }
}
