package org.windlass.core.project;

import org.jspecify.annotations.Nullable;
import org.windlass.api.Option;

/** The ground, taken as level and uniform. */
public record Terrain(
        @Option(
                doc = "The height of the ground above sea level in metres, for the density of the air.",
                byDefault = "0",
                min = -500,
                max = 6000)
        double elevation,

        @Option(doc = "The roughness length in metres, for flow models that use it.", min = 0, max = 5) @Nullable
        Double roughness) {}
