package org.windlass.core.project;

import org.jspecify.annotations.Nullable;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.core.options.FileName;

/** One entry of {@code turbine_types}. */
public record TurbineMake(
        @Option(doc = "The name by which the layout knows this type.")
        String name,

        @Option(doc = "The file of its power curve.") FileName data,

        @Option(doc = "The rotor's diameter.", min = 1, max = 500)
        double rotorDiameterM,

        @Option(doc = "The hub height, for a layout that does not give it.", min = 1, max = 500) @Nullable
        Double hubHeightM,

        @Option(doc = "The air density for which the power curve holds.", byDefault = "1.225", min = 0.7, max = 1.6)
        double curveDensityKgM3,

        Location location)
        implements Named {}
