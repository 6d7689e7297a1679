package org.windlass.api.stage;

import java.util.function.UnaryOperator;
import org.windlass.api.InputException;
import org.windlass.api.Method;
import org.windlass.api.site.Position;
import org.windlass.api.site.Projection;

/** Knows coordinate systems, each defined by an EPSG code, a PROJ string or WKT. One such method serves a whole project, so it must
 * know {@link #GLOBE} and the systems of the project's files. */
public interface CoordinateSystems extends Method {
    /** Longitude and latitude in WGS 84. */
    String GLOBE = "EPSG:4326";

    /**
     * Looks a projection up.
     *
     * @throws InputException if it is unknown, or not a map in metres
     */
    Projection projection(String definition);

    /**
     * Carries positions from one system to another. Either may be in any unit; in degrees, longitude comes first.
     *
     * @throws InputException if a system is unknown. The operator throws it for a place that is off either.
     */
    UnaryOperator<Position> transform(String from, String to);
}
