package org.windlass.core.terrain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.api.read.MapReader;
import org.windlass.api.results.Stage;
import org.windlass.api.stage.LandCover;
import org.windlass.core.project.Terrain;
import org.windlass.host.options.NumberOrFiles;

/** Finds the roughness and the trees from the project's numbers, maps, land cover and areas. */
final class CoverReader {
    private static final double ROUGHNESS_MARGIN_M = 20_000;
    private static final double NEEDED_ROUGHNESS_M = 10_000;

    /** {@code roughnessM} is null if the project gives none. */
    record Cover(@Nullable Raster roughnessM, Raster canopyHeightM) {}

    private final Terrain terrain;
    private final Places site;
    private final Sheets sheets;
    private final Findings findings;
    private final Layers layers;

    CoverReader(Terrain terrain, Places site, Sheets sheets, Layers layers) {
        this.layers = layers;
        this.terrain = terrain;
        this.site = site;
        this.sheets = sheets;
        findings = sheets.journal().at(Stage.FLOW);
    }

    Cover read(Patches patches) {
        Legend legend = new Legend(terrain.landCover(), sheets.map().catalog(), sheets.journal());
        LandCover.Cover background = Optional.ofNullable(terrain.background())
                .flatMap(legend::coverOf)
                .orElse(null);
        NumberOrFiles given = terrain.roughness();
        NumberOrFiles trees = terrain.canopyHeight();
        boolean roughnessMapped = terrain.landCover() != null || (given != null && given.number() == null);
        boolean varies = roughnessMapped || patches.anyCover(legend) || (trees != null && trees.number() == null);
        // A forest everywhere gives the roughness. A height of 0 does not, or the land would be water.
        boolean forested = trees != null && requireNonNullElse(trees.number(), 0.0) > 0;
        if (given == null && !roughnessMapped && background == null && !forested) {
            if (varies) {
                throw new InputException(
                        terrain.location(),
                        "The terrain has areas or trees, but no roughness for the rest of the ground.",
                        "Give roughness, such as 0.03 for open fields.");
            }
            return new Cover(null, Raster.uniform(0));
        }
        Lattice lattice = varies
                ? layers.lattice(site.area().grown(ROUGHNESS_MARGIN_M), null)
                : Raster.uniform(0).lattice();
        Layers.Laid laid;
        Layer canopy;
        if (terrain.landCover() != null) {
            Layers.Laid codes = layers.lay(
                    terrain.landCover().data(),
                    MapReader.Layer.ROUGHNESS,
                    terrain.roughnessCrs(),
                    "terrain.roughness_crs",
                    lattice,
                    legend::screen);
            legend.report(codes.layer());
            laid = new Layers.Laid(codes.layer().map(code -> legend.of(code).roughnessM()), codes.maps());
            canopy = codes.layer().map(code -> legend.of(code).canopyHeightM());
        } else {
            laid = roughnessMapped
                    ? layers.lay(
                            requireNonNull(given).files(),
                            MapReader.Layer.ROUGHNESS,
                            terrain.roughnessCrs(),
                            "terrain.roughness_crs",
                            lattice,
                            Screens.roughness(terrain.roughnessNoData(), findings))
                    : new Layers.Laid(
                            Layer.uniform(
                                    lattice,
                                    given != null
                                            ? requireNonNull(given.number())
                                            : background != null ? background.roughnessM() : 0),
                            List.of());
            canopy = laid.layer().map(unused -> given == null && background != null ? background.canopyHeightM() : 0);
        }
        Layer roughness = laid.layer();
        patches.paintCover(roughness, canopy, legend, Findings.NONE);
        layers.close(
                roughness,
                background == null ? null : background.roughnessM(),
                new Coverage(
                        "roughness",
                        "terrain.roughness_crs",
                        "terrain.background.roughness_m",
                        NEEDED_ROUGHNESS_M,
                        laid.maps(),
                        site,
                        findings),
                false);
        if (background != null) {
            canopy.paint(canopy.gaps(), background.canopyHeightM());
        }
        canopy.close();
        if (trees != null) {
            plant(trees, roughness, canopy);
        }
        patches.paintCover(roughness, canopy, legend, findings);
        return new Cover(roughness.raster(), canopy.raster());
    }

    /** Where the trees' own map has no data, the land cover's trees stay. */
    private void plant(NumberOrFiles trees, Layer roughness, Layer canopy) {
        Layer heights;
        if (trees.number() != null) {
            heights = Layer.uniform(canopy.lattice, trees.number());
        } else {
            Layers.Laid laid = layers.lay(
                    trees.files(),
                    MapReader.Layer.OTHER,
                    terrain.canopyHeightCrs(),
                    "terrain.canopy_height_crs",
                    canopy.lattice,
                    Screens.canopy(findings));
            new Coverage("canopy height", "terrain.canopy_height_crs", "", 0, laid.maps(), site, findings)
                    .requireOnMaps(laid.layer(), false);
            heights = laid.layer();
        }
        findings.assumption(
                "Under the trees of terrain.canopy_height, the roughness length is at least a tenth of their height.");
        for (int cell = 0; cell < heights.values.length; cell++) {
            if (!heights.isGap(cell)) {
                canopy.values[cell] = heights.values[cell];
                roughness.values[cell] =
                        (float) Math.max(roughness.values[cell], Legend.roughnessOfForestM(heights.values[cell]));
            }
        }
    }
}
