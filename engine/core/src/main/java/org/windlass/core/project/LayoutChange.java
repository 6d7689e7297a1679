package org.windlass.core.project;

import org.jspecify.annotations.Nullable;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.site.Position;

/** One entry of {@code layout_changes}. It changes or removes the layout's turbine of its name, or else adds one. */
public record LayoutChange(
        @Option(doc = "The turbine's name.") String name,

        @Option(doc = "Where it stands, in the project's coordinates.") @Nullable
        Position position,

        @Option(doc = "Its type.") @Nullable String turbineType,

        @Option(doc = "Its hub height.", min = 1, max = 500) @Nullable
        Double hubHeightM,

        @Option(doc = "Whether it is left out.") @Nullable Boolean removed,
        Location location)
        implements Named {}
