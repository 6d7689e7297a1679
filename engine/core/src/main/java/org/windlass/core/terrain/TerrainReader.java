package org.windlass.core.terrain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Landscape;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Obstacle;
import org.windlass.api.map.Raster;
import org.windlass.api.read.FileName;
import org.windlass.api.read.MapReader;
import org.windlass.api.results.Stage;
import org.windlass.api.stage.LandCover;
import org.windlass.core.project.Terrain;
import org.windlass.core.read.MapFrame;
import org.windlass.host.options.CrsName;
import org.windlass.host.options.NumberOrFiles;

/** Reads the project's maps around the site, edits them, and closes their gaps. */
final class TerrainReader {
    private static final double USUAL_CELL_M = 25;
    private static final double COARSEST_CELL_M = 200;
    private static final double ELEVATION_MARGIN_M = 7000;
    private static final double ROUGHNESS_MARGIN_M = 20_000;
    private static final double NEEDED_ELEVATION_M = 5000;
    private static final double NEEDED_ROUGHNESS_M = 10_000;
    private static final long MOST_CELLS = 6_000_000;

    /** The Fourier transform of the elevation adds about this to its width. */
    private static final double PADDING_M = 10_000;

    /** The maps of one quantity, laid on a lattice. */
    private record Laid(Layer layer, List<Sheets.Placed> maps) {}

    private record Cover(@Nullable Raster roughnessM, Raster canopyHeightM) {}

    private final Terrain terrain;
    private final Places site;
    private final Sheets sheets;
    private final Findings findings;
    private final List<Grounds.Gaps> unknown = new ArrayList<>();

    TerrainReader(Terrain terrain, Places site, Sheets sheets) {
        this.terrain = terrain;
        this.site = site;
        this.sheets = sheets;
        findings = sheets.journal().at(Stage.FLOW);
    }

    /** The elevation covers a rectangle on the ground, beside the usual margin around the site. */
    Grounds read(Extent reach) {
        Problems problems = new Problems();
        Patches patches = new Patches(terrain.areas(), sheets, site.frame(), problems);
        Optional<Raster> elevationM = problems.attempt(() -> elevationM(patches, reach));
        Optional<Cover> cover = problems.attempt(() -> cover(patches));
        problems.throwIfAny();
        Landscape landscape = new Landscape(
                elevationM.orElseThrow(),
                cover.orElseThrow().roughnessM(),
                cover.orElseThrow().canopyHeightM(),
                obstacles(terrain, site.frame()),
                site.frame().latitudeDeg());
        Doubts doubts = new Doubts(site, findings);
        doubts.obstacles(landscape.obstacles());
        Optional.ofNullable(landscape.roughnessM())
                .ifPresent(roughnessM -> doubts.water(landscape.elevationM(), roughnessM));
        return new Grounds(landscape, List.copyOf(unknown));
    }

    static List<Obstacle> obstacles(Terrain terrain, MapFrame frame) {
        return terrain.obstacles().stream()
                .map(box -> box.around(frame.onGround(box.position())))
                .toList();
    }

    private Raster elevationM(Patches patches, Extent reach) {
        NumberOrFiles given = terrain.elevation();
        Double backgroundM =
                terrain.background() == null ? null : terrain.background().elevationM();
        Double levelM = given == null ? requireNonNullElse(backgroundM, 0.0) : given.number();
        if (levelM != null && !patches.anyElevation()) {
            return Raster.uniform(levelM);
        }
        Lattice lattice = lattice(
                Extent.of(Stream.of(site.area().grown(ELEVATION_MARGIN_M), reach)
                        .flatMap(one -> one.corners().stream())
                        .toList()),
                terrain.cellM());
        Laid laid = levelM != null
                ? new Laid(Layer.uniform(lattice, levelM), List.of())
                : lay(
                        requireNonNull(given).files(),
                        MapReader.Layer.ELEVATION,
                        terrain.elevationCrs(),
                        "terrain.elevation_crs",
                        lattice,
                        Screens.elevation(terrain.elevationNoData()));
        patches.paintElevation(laid.layer(), findings);
        BitSet gaps = close(
                laid.layer(),
                backgroundM,
                new Coverage(
                        "elevation",
                        "terrain.elevation_crs",
                        "terrain.background.elevation_m",
                        NEEDED_ELEVATION_M,
                        laid.maps(),
                        site,
                        findings),
                true);
        new Doubts(site, findings).cells(laid.maps());
        laid.layer().smooth(gaps);
        return laid.layer().raster();
    }

    private Cover cover(Patches patches) {
        Legend legend = new Legend(terrain.landCover(), sheets.map().catalog(), sheets.journal());
        LandCover.Cover background = Optional.ofNullable(terrain.background())
                .flatMap(legend::coverOf)
                .orElse(null);
        NumberOrFiles given = terrain.roughness();
        NumberOrFiles trees = terrain.canopyHeight();
        boolean roughnessMapped = terrain.landCover() != null || (given != null && given.number() == null);
        boolean varies = roughnessMapped || patches.anyCover(legend) || (trees != null && trees.number() == null);
        if (given == null && !roughnessMapped && background == null && (trees == null || trees.number() == null)) {
            if (varies) {
                throw new InputException(
                        terrain.location(),
                        "The terrain has areas or trees, but no roughness for the rest of the ground.",
                        "Give roughness, such as 0.03 for open fields.");
            }
            return new Cover(null, Raster.uniform(0));
        }
        Lattice lattice = varies
                ? lattice(site.area().grown(ROUGHNESS_MARGIN_M), null)
                : Raster.uniform(0).lattice();
        Laid laid;
        Layer canopy;
        if (terrain.landCover() != null) {
            Laid codes = lay(
                    terrain.landCover().data(),
                    MapReader.Layer.ROUGHNESS,
                    terrain.roughnessCrs(),
                    "terrain.roughness_crs",
                    lattice,
                    legend::screen);
            legend.report(codes.layer(), findings);
            laid = new Laid(codes.layer().map(code -> legend.of(code).roughnessM()), codes.maps());
            canopy = codes.layer().map(code -> legend.of(code).canopyHeightM());
        } else {
            laid = roughnessMapped
                    ? lay(
                            requireNonNull(given).files(),
                            MapReader.Layer.ROUGHNESS,
                            terrain.roughnessCrs(),
                            "terrain.roughness_crs",
                            lattice,
                            Screens.roughness(terrain.roughnessNoData(), findings))
                    : new Laid(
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
        close(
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
            Laid laid = lay(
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

    private Laid lay(
            List<FileName> names,
            MapReader.Layer kind,
            @Nullable CrsName crs,
            String crsKey,
            Lattice lattice,
            Mosaic.Screen screen) {
        Mosaic mosaic = new Mosaic(
                lattice,
                site.frame(),
                kind == MapReader.Layer.ELEVATION ? Mosaic.Sampling.BILINEAR : Mosaic.Sampling.NEAREST);
        Problems problems = new Problems();
        List<Sheets.Placed> maps = problems.attemptEach(
                names.stream()
                        .flatMap(name -> sheets.files().findMaps(name).stream())
                        .toList(),
                file -> {
                    Sheets.Placed map = sheets.open(file.get(), kind, crs, crsKey);
                    mosaic.add(map, screen);
                    return map;
                });
        problems.throwIfAny();
        return new Laid(mosaic.layer(), maps);
    }

    /** Gives the gaps that were filled from the ground next to them. */
    private BitSet close(Layer layer, @Nullable Double background, Coverage coverage, boolean isElevation) {
        if (coverage.maps().isEmpty()) {
            return new BitSet();
        }
        coverage.requireOnMaps(layer, background != null);
        BitSet all = layer.gaps();
        BitSet deep = layer.close();
        if (background != null) {
            layer.paint(deep, background);
            coverage.reportBackground(layer, deep, isElevation);
            return new BitSet();
        }
        coverage.reportGaps(layer, deep);
        unknown.add(new Grounds.Gaps(layer.lattice, deep));
        return all;
    }

    /** A large site gets coarser cells, unless they are given. */
    private Lattice lattice(Extent window, @Nullable Double givenM) {
        double cellM = requireNonNullElse(givenM, USUAL_CELL_M);
        while ((window.width() + PADDING_M) * (window.height() + PADDING_M) / (cellM * cellM) > MOST_CELLS) {
            cellM *= 2;
            if (givenM != null || cellM > COARSEST_CELL_M) {
                throw new InputException(
                        terrain.location(),
                        "The masts, turbines, probes and maps span "
                                + Words.fixed(site.area().width() / 1000, 1) + " by "
                                + Words.fixed(site.area().height() / 1000, 1)
                                + " km, which is past the limit for terrain in cells of " + Words.plain(cellM / 2)
                                + " m.",
                        "Check for a position with swapped or missing digits. Otherwise "
                                + (givenM != null ? "give a larger cell_m." : "split the site."));
            }
        }
        if (cellM > 2 * USUAL_CELL_M) {
            findings.warning("The terrain is held in cells of " + Words.plain(cellM)
                    + " m, which smooth away small hills and woods. "
                    + (givenM == null
                            ? "The site is too large for finer ones: leave out distant masts, or split it."
                            : "Give a cell_m of 50 or less."));
        }
        return Lattice.covering(window, cellM);
    }
}
