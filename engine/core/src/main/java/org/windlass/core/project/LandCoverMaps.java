package org.windlass.core.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.read.FileName;
import org.windlass.api.stage.LandCover;
import org.windlass.host.options.MethodId;

/** The block {@code terrain.land_cover}. */
public record LandCoverMaps(
        @Option(doc = "The map or maps of class codes. A path may hold * and ?.")
        List<FileName> data,

        @Option(doc = "The product whose codes they are. windlass methods lists those that are known.")
        @MethodId(LandCover.class)
        @Nullable
        String legend,

        @Option(doc = "Classes that change the legend's, or add to them.", byDefault = "[]")
        List<CoverClass> classes,

        Location location) {
    /** One class. What it leaves out stays as the legend has it. */
    public record CoverClass(
            @Option(doc = "The class's code, in any coding of the legend.")
            int code,

            @Option(doc = "Its roughness length, with 0 for water.", min = 0, max = Terrain.MOST_ROUGHNESS_M) @Nullable
            Double roughnessM,

            @Option(doc = "The height of its trees.", min = 0, max = Terrain.MOST_CANOPY_M) @Nullable
            Double canopyHeightM,

            Location location) {}

    public LandCoverMaps {
        if (data.isEmpty()) {
            throw new InputException("data names no file.", "Give the path of the map.");
        }
        if (legend == null && classes.isEmpty()) {
            throw new InputException(
                    "land_cover does not say what its codes mean.",
                    "Add legend, such as corine, esa-cci or worldcover, or list the classes.");
        }
    }
}
