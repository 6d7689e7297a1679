package org.windlass.core.project;

import org.jspecify.annotations.Nullable;
import org.windlass.api.Option;
import org.windlass.api.wake.WakeTurbulenceModel;
import org.windlass.host.options.Choice;
import org.windlass.host.options.DefaultMethod;

/** The block {@code site_conditions}. */
public record ConditionOptions(
        @Option(doc = "Whether each turbine's site is screened. Without it, where a mast measures turbulence.")
        @Nullable
        Boolean screen,

        @Option(doc = "How each turbine's effective turbulence is found.", byDefault = "{}") @DefaultMethod("frandsen")
        Choice<WakeTurbulenceModel<?>> effectiveTurbulence) {}
