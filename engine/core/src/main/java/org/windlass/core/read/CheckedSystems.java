package org.windlass.core.read;

import java.util.function.UnaryOperator;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.site.Projection;
import org.windlass.api.stage.CoordinateSystems;

/** Holds a plugin's coordinate systems to finite answers. Within {@link Installed#call}, a miss is laid at the plugin's door. */
record CheckedSystems(CoordinateSystems systems) {
    Projection projection(String definition) {
        Projection map = systems.projection(definition);
        return new Projection() {
            @Override
            public LatLon toGlobe(Position position) {
                LatLon place = map.toGlobe(position);
                require(place.latitudeDeg() + place.longitudeDeg());
                return place;
            }

            @Override
            public Position toMap(LatLon place) {
                return checked(map.toMap(place));
            }
        };
    }

    UnaryOperator<Position> transform(String from, String to) {
        UnaryOperator<Position> transform = systems.transform(from, to);
        return position -> checked(transform.apply(position));
    }

    private static Position checked(Position position) {
        require(position.xM() + position.yM());
        return position;
    }

    private static void require(double coordinates) {
        if (!Double.isFinite(coordinates)) {
            throw new ArithmeticException("a coordinate that is not a finite number");
        }
    }
}
