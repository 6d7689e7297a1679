package org.windlass.core.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Inline;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.site.Position;

/** A place where the wind is known: a tower, a lidar, a reanalysis node, or a ready wind climate. */
public record Mast(
        @Option(doc = "The mast's name.") String name,
        @Option(doc = "The position of its foot.") Position position,
        @Inline SeriesFiles files,
        @Inline SeriesEdits edits,

        @Option(doc = "Gaps to fill from another height or mast, in this order.", byDefault = "[]")
        List<Fill> fill,

        @Option(doc = "The height of a ready wind climate whose file does not give it.", min = 1, max = 1000) @Nullable
        Double heightM,

        @Option(
                doc = "The mean ambient turbulence intensity at its top, as a fraction, in place of a measured one.",
                min = 0.01,
                max = 0.5)
        @Nullable
        Double turbulenceIntensity,

        Location location)
        implements SeriesSource {}
