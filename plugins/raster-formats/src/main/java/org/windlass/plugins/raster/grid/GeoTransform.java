package org.windlass.plugins.raster.grid;

import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.map.Lattice;

/** Where an image lies, in the order of GDAL's geotransform. x and y are the outer corner of the first cell. */
public record GeoTransform(double x, double xPerColumn, double xPerRow, double y, double yPerColumn, double yPerRow) {
    private static final double MOST_SKEW_CELLS = 0.01;

    /** For one whose x and y were given for the centre of that cell. */
    public GeoTransform fromCentre() {
        return new GeoTransform(
                x - (xPerColumn + xPerRow) / 2,
                xPerColumn,
                xPerRow,
                y - (yPerColumn + yPerRow) / 2,
                yPerColumn,
                yPerRow);
    }

    public boolean startsInNorth() {
        return yPerRow < 0;
    }

    public Lattice lattice(int columns, int rows, Location at) {
        if (Math.abs(xPerRow) * rows > MOST_SKEW_CELLS * xPerColumn
                || Math.abs(yPerColumn) * columns > MOST_SKEW_CELLS * Math.abs(yPerRow)) {
            throw new InputException(
                    at, "The grid is rotated or mirrored.", "Turn it north up: gdalwarp in.tif out.tif");
        }
        double firstY = y + yPerRow * (startsInNorth() ? rows - 0.5 : 0.5);
        return Grid.lattice(at, x + xPerColumn / 2, firstY, xPerColumn, Math.abs(yPerRow), columns, rows);
    }
}
