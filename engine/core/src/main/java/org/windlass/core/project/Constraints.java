package org.windlass.core.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Option;

/** The block {@code constraints}: where turbines may stand. A turbine that breaks one gives a warning. */
public record Constraints(
        @Option(doc = "The area within which the towers must stand.") @Nullable
        Polygons boundary,

        @Option(doc = "Areas in which no tower may stand.", byDefault = "[]")
        List<Polygons> exclusions,

        @Option(
                doc =
                        "The least distance between two turbines, in their mean rotor diameter. Without it 2, below which wake models fail.",
                min = 1,
                max = 30)
        @Nullable
        Double spacingDiameters) {}
