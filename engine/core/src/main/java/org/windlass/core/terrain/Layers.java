package org.windlass.core.terrain;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Lattice;
import org.windlass.api.read.FileName;
import org.windlass.api.read.MapReader;
import org.windlass.api.results.Stage;
import org.windlass.core.project.Terrain;
import org.windlass.host.options.CrsName;

/** Lays the project's maps on lattices around the site, and closes their gaps. */
final class Layers {
    private static final double USUAL_CELL_M = 25;
    private static final double COARSEST_CELL_M = 200;
    private static final long MOST_CELLS = 6_000_000;

    /** The Fourier transform of the elevation adds about this to its width. */
    private static final double PADDING_M = 10_000;

    /** The maps of one quantity, laid on a lattice. */
    record Laid(Layer layer, List<Sheets.Placed> maps) {}

    private final Terrain terrain;
    private final Places site;
    private final Sheets sheets;
    private final Findings findings;
    private final List<Grounds.Gaps> unknown = new ArrayList<>();

    Layers(Terrain terrain, Places site, Sheets sheets) {
        this.terrain = terrain;
        this.site = site;
        this.sheets = sheets;
        findings = sheets.journal().at(Stage.FLOW);
    }

    /** Where the layers so far had no data, and no background. */
    List<Grounds.Gaps> unknown() {
        return List.copyOf(unknown);
    }

    Laid lay(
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
    BitSet close(Layer layer, @Nullable Double background, Coverage coverage, boolean isElevation) {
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
    Lattice lattice(Extent window, @Nullable Double givenM) {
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
