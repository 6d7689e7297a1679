package org.windlass.core.terrain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windlass.api.Findings;
import org.windlass.api.Problems;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Landscape;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Obstacle;
import org.windlass.api.map.Raster;
import org.windlass.api.read.MapReader;
import org.windlass.api.results.Stage;
import org.windlass.core.project.Terrain;
import org.windlass.core.read.MapFrame;
import org.windlass.host.options.NumberOrFiles;

/** Reads the ground around the site: its elevation, its cover and its obstacles. */
final class TerrainReader {

    private static final double ELEVATION_MARGIN_M = 7000;

    private static final double NEEDED_ELEVATION_M = 5000;

    private final Terrain terrain;
    private final Places site;
    private final Sheets sheets;
    private final Findings findings;
    private final Layers layers;

    TerrainReader(Terrain terrain, Places site, Sheets sheets) {
        this.terrain = terrain;
        this.site = site;
        this.sheets = sheets;
        findings = sheets.journal().at(Stage.FLOW);
        layers = new Layers(terrain, site, sheets);
    }

    /** The elevation covers a rectangle on the ground, beside the usual margin around the site. */
    Grounds read(Extent reach) {
        Problems problems = new Problems();
        Patches patches = new Patches(terrain.areas(), sheets, site.frame(), problems);
        Optional<Raster> elevationM = problems.attempt(() -> elevationM(patches, reach));
        Optional<CoverReader.Cover> cover =
                problems.attempt(() -> new CoverReader(terrain, site, sheets, layers).read(patches));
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
        return new Grounds(landscape, layers.unknown());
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
        Lattice lattice = layers.lattice(
                Extent.of(Stream.of(site.area().grown(ELEVATION_MARGIN_M), reach)
                        .flatMap(one -> one.corners().stream())
                        .toList()),
                terrain.cellM());
        Layers.Laid laid = levelM != null
                ? new Layers.Laid(Layer.uniform(lattice, levelM), List.of())
                : layers.lay(
                        requireNonNull(given).files(),
                        MapReader.Layer.ELEVATION,
                        terrain.elevationCrs(),
                        "terrain.elevation_crs",
                        lattice,
                        Screens.elevation(terrain.elevationNoData()));
        patches.paintElevation(laid.layer(), findings);
        BitSet gaps = layers.close(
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
}
