package org.windlass.api.stage;

import org.jspecify.annotations.Nullable;
import org.windlass.api.Configurable;
import org.windlass.api.Findings;
import org.windlass.api.wind.Series;

/** Finds the long-term mean density of the air. */
public interface AirDensityModel<O extends Record> extends Configurable<O> {
    /**
     * Gives kg/m³ at one height.
     *
     * @param measured the mast's cleaned series; null for a ready climate
     * @param mastGroundM elevation of the mast's foot above sea level
     * @param altitudeM of the point, above sea level
     */
    double densityKgM3(@Nullable Series measured, double mastGroundM, double altitudeM, O options, Findings findings);
}
