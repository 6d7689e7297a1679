package org.windlass.core.project;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Inline;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.Problems;
import org.windlass.api.stage.FlowModel;
import org.windlass.host.options.CrsName;
import org.windlass.host.options.MethodPreference;
import org.windlass.host.options.NumberOrFiles;

/** The ground: its maps, and what edits them. */
public record Terrain(
        @Option(
                doc = "The height of the ground above sea level in metres. Where maps overlap, the first counts.",
                min = Terrain.LOWEST_M,
                max = 6000)
        @Nullable
        NumberOrFiles elevation,

        @Option(doc = "The coordinate system of the elevation maps, in place of their own or the project's.") @Nullable
        CrsName elevationCrs,

        @Option(
                doc =
                        "Values that stand for no data in the elevation maps, beside those that the files mark. [] says that every 0 is real.")
        @Nullable
        List<Double> elevationNoData,

        @Option(doc = "The roughness length in metres, with 0 for water.", min = 0, max = Terrain.MOST_ROUGHNESS_M)
        @Nullable
        NumberOrFiles roughness,

        @Option(doc = "Values that stand for no data in the roughness maps, beside those that the files mark.")
        @Nullable
        List<Double> roughnessNoData,

        @Option(doc = "Maps of land cover, from which roughness and forest follow.") @Nullable
        LandCoverMaps landCover,

        @Option(
                doc =
                        "The coordinate system of the roughness or land-cover maps, in place of their own or the project's.")
        @Nullable
        CrsName roughnessCrs,

        @Option(
                doc = "The height of the trees in metres, in place of the land cover's.",
                min = 0,
                max = Terrain.MOST_CANOPY_M)
        @Nullable
        NumberOrFiles canopyHeight,

        @Option(doc = "The coordinate system of the maps of canopy height, in place of their own or the project's.")
        @Nullable
        CrsName canopyHeightCrs,

        @Option(doc = "The ground wherever the maps have no data.") @Nullable
        GroundKeys background,

        @Option(doc = "Polygons that replace what the maps say. A later one lies on top.", byDefault = "[]")
        List<Patch> areas,

        @Option(doc = "Buildings and belts of trees that shelter the wind.", byDefault = "[]")
        List<Box> obstacles,

        @Option(
                doc =
                        "The side of the cells in which the elevation is held. Without it 25 m, or more on a site of over 37 km.",
                min = 5,
                max = 200)
        @Nullable
        Double cellM,

        Location location)
        implements MethodPreference {
    public static final double LOWEST_M = -500;
    public static final double MOST_ROUGHNESS_M = 5;
    public static final double MOST_CANOPY_M = 100;

    private static final int MOST_OBSTACLES = 500;

    /** A polygon, and the ground within it. */
    public record Patch(@Inline Polygons polygons, @Inline GroundKeys ground) {}

    public Terrain {
        Problems problems = new Problems();
        if (roughness != null && landCover != null) {
            problems.add(
                    location,
                    "roughness and land_cover both give the roughness.",
                    "Keep one. For the ground beyond the land cover, give background.");
        }
        if (obstacles.size() > MOST_OBSTACLES) {
            problems.add(
                    location,
                    "The obstacles are past the limit of " + MOST_OBSTACLES + ".",
                    "Give towns and woods as areas, and keep the obstacles near masts and turbines.");
        }
        Stream.concat(Stream.ofNullable(background), areas.stream().map(Patch::ground))
                .filter(ground -> ground.landCoverCode() != null && landCover == null)
                .forEach(ground -> problems.add(
                        ground.location(),
                        "land_cover_code names a class, but the terrain has no land_cover.",
                        "Give roughness_m in its place."));
        problems.throwIfAny();
    }

    /** Whether the ground may differ from place to place. */
    public boolean isMapped() {
        return landCover != null
                || !areas.isEmpty()
                || !obstacles.isEmpty()
                || Stream.of(elevation, roughness, canopyHeight)
                        .anyMatch(layer -> layer != null && layer.number() == null);
    }

    /** Whether the height above the sea is known. */
    public boolean hasElevation() {
        return elevation != null || (background != null && background.elevationM() != null);
    }

    @Override
    public Optional<String> preferredAt(Class<?> point) {
        return point == FlowModel.class && (isMapped() || canopyHeight != null)
                ? Optional.of("linear")
                : Optional.empty();
    }
}
