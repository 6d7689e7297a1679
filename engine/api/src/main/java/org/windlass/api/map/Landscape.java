package org.windlass.api.map;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ground in and around a site. Positions are metres to the true east and north on the ground, whatever the
 * project's map. The rasters have no gaps, and one that is the same everywhere may be a single cell.
 *
 * @param elevationM above sea level
 * @param roughnessM the roughness length, with 0 for water; null if the project gives none
 * @param canopyHeightM of forest, and 0 in the open
 * @param latitudeDeg if given, or known from the coordinate system
 */
public record Landscape(
        Raster elevationM,
        @Nullable Raster roughnessM,
        Raster canopyHeightM,
        List<Obstacle> obstacles,
        @Nullable Double latitudeDeg) {
    /** What a roughness length of 0 stands for. */
    public static final double WATER_ROUGHNESS_M = 0.0002;

    /** That of open fields, which stands in where the project gives none. */
    public static final double USUAL_ROUGHNESS_M = 0.03;

    /** The displacement height of a forest, over the height of its trees. */
    public static final double DISPLACED_SHARE = 0.7;

    public Landscape {
        obstacles = List.copyOf(obstacles);
    }
}
