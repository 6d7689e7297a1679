package org.windlass.core.pipeline;

import org.windlass.api.stage.Evidence;
import org.windlass.core.resource.FreeWind;

/** The long-term free wind and the air at a turbine's hub or a probe, and what they rest on. */
record Spot(String mast, FreeWind wind, double meanSpeedMs, double airDensityKgM3, Evidence.AtPoint evidence) {}
