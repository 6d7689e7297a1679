package org.windlass.api.stage;

import org.windlass.api.Configurable;
import org.windlass.api.Findings;
import org.windlass.api.site.PowerCurve;

/** Adapts power and thrust to the air at the site. */
public interface DensityCorrection<O extends Record> extends Configurable<O> {
    PowerCurve correct(PowerCurve curve, double airDensityKgM3, O options, Findings findings);
}
