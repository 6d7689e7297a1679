package org.windlass.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.map.Area;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Raster;
import org.windlass.api.map.ResourceMap;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.site.Position;
import org.windlass.api.wind.TimeAxis;

/**
 * What the report shows beside the results. Positions are the project's.
 *
 * @param site holds the turbines, the probes, the maps and the masts near them
 * @param elevationM with {@code roughnessM} and {@code rixPercent}, null where the project has no map of it
 * @param northDeg the bearing of true north on the map
 */
public record Scenery(
        Extent site,
        @Nullable Raster elevationM,
        @Nullable Raster roughnessM,
        @Nullable Raster rixPercent,
        double northDeg,
        List<Area> boundary,
        List<Area> exclusions,
        List<Position> neighbours,
        List<ResourceMap> maps,
        List<Flags> flags) {
    /** What cleaning left out of one mast. */
    public record Flags(String mast, TimeAxis time, List<FlaggedPeriod> periods) {}
}
