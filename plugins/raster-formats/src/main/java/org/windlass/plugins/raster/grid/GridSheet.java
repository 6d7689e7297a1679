package org.windlass.plugins.raster.grid;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Optional;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.api.read.MapReader;

/** Cuts windows out of a grid, and turns what is stored into values. */
public final class GridSheet implements MapReader.Sheet {
    private static final int MOST_MILLION_CELLS = 50;

    /** Nothing on a map is this large. Surfer's blank is, and so is the lowest float, however it was rounded. */
    private static final double BLANK = 1e30;

    private final Location at;
    private final Grid grid;
    private final Sidecars sidecars;
    private final float noData;
    private final double scale;
    private final double offset;

    public GridSheet(Location at, Grid grid, Sidecars sidecars, BandScaling meaning, double unit) {
        this.at = at;
        this.grid = grid;
        this.sidecars = sidecars;
        noData = requireNonNullElse(meaning.noData(), Double.NaN).floatValue();
        scale = requireNonNullElse(meaning.scale(), 1.0) * unit;
        offset = requireNonNullElse(meaning.offset(), 0.0) * unit;
        if (scale == 0 || !Double.isFinite(scale + offset)) {
            throw new InputException(
                    at,
                    "The scale of the values is 0, or no number.",
                    "Correct it: gdal_edit.py -scale 1 -offset 0 FILE");
        }
    }

    @Override
    public Optional<String> crs() {
        return sidecars.override().crs().or(this::ownCrs);
    }

    private Optional<String> ownCrs() {
        Optional<String> own;
        try {
            own = grid.system().crs();
        } catch (InputException unclear) {
            return Optional.of(sidecars.prj().crs().orElseThrow(() -> unclear));
        }
        return own.or(sidecars.prj()::crs);
    }

    @Override
    public Extent extent() {
        return grid.lattice().extent();
    }

    @Override
    public Optional<Lattice> lattice() {
        return Optional.of(grid.lattice());
    }

    @Override
    public Raster read(Extent window, double step) {
        Lattice all = grid.lattice();
        Stride columns = Stride.covering(
                (window.west() - all.firstX()) / all.stepX(),
                (window.east() - all.firstX()) / all.stepX(),
                step / all.stepX(),
                all.columns());
        Stride rows = Stride.covering(
                (window.south() - all.firstY()) / all.stepY(),
                (window.north() - all.firstY()) / all.stepY(),
                step / all.stepY(),
                all.rows());
        Lattice part = new Lattice(
                all.x(columns.first()),
                all.y(rows.first()),
                all.stepX() * columns.every(),
                all.stepY() * rows.every(),
                columns.count(),
                rows.count());
        if (part.cells() > MOST_MILLION_CELLS * 1_000_000L) {
            throw new InputException(
                    at,
                    "The part of the map that is needed has " + part.columns() + " by " + part.rows()
                            + " cells, past the limit of " + MOST_MILLION_CELLS + " million.",
                    "Make the map coarser: gdalwarp -tr SIZE SIZE in.tif out.tif");
        }
        float[] values = new float[(int) part.cells()];
        Arrays.fill(values, Float.NaN);
        grid.cells().read(columns, rows, (column, row, stored) -> {
            double value = stored * scale + offset;
            if ((float) stored != noData && Math.abs(stored) < BLANK && Math.abs(value) < BLANK) {
                values[row * part.columns() + column] = (float) value;
            }
        });
        return Raster.of(part, values);
    }
}
