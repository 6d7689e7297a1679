package org.windlass.core.project;

import org.windlass.api.Option;

/** The block {@code screening}. */
public record ScreeningOptions(
        @Option(doc = "A reference that correlates less with the mast is poor.", byDefault = "0.7", min = 0, max = 1)
        double minCorrelation,

        @Option(
                doc =
                        "A reference whose annual means have a greater Mann–Kendall τ, up or down, with p under 0.05, has a trend.",
                byDefault = "0.4",
                min = 0,
                max = 1)
        double maxTrendTau) {}
