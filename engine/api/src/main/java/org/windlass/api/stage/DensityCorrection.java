package org.windlass.api.stage;

import org.windlass.api.Configurable;
import org.windlass.api.Findings;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.site.TurbineType;

/** Adapts power and thrust to the air at the site. */
public interface DensityCorrection<O extends Record> extends Configurable<O> {
    /** The type has one table, or its maker's tables for several densities. The answer keeps the cut-out speed, which is a setting of
     * the controller, and states the density for which it holds. */
    PowerCurve correct(TurbineType type, double airDensityKgM3, O options, Findings findings);
}
