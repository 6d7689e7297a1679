package org.windlass.api.stage;

import org.windlass.api.Method;
import org.windlass.api.site.Projection;

/** Knows map projections. */
public interface CoordinateSystems extends Method {
    /**
     * Looks a projection up.
     *
     * @param definition an EPSG code or a PROJ string
     * @throws InputException if it is unknown, or not a map in metres
     */
    Projection projection(String definition);
}
