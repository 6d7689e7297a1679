package org.windlass.core.farm;

import org.windlass.api.site.Position;
import org.windlass.api.site.PowerCurve;

/**
 * A turbine as the solver needs it.
 *
 * @param position metres east and north on the ground
 * @param curve at the site's air density
 */
public record Rotor(Position position, double hubHeightM, double diameterM, PowerCurve curve) {}
