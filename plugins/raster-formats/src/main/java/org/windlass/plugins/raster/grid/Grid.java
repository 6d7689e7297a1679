package org.windlass.plugins.raster.grid;

import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.map.Lattice;

/** A file's grid, as its format gives it. */
public record Grid(Lattice lattice, Cells cells, BandScaling meaning, StatedSystem system) {
    /** Fetches cells as they are stored. */
    @FunctionalInterface
    public interface Cells {
        /** Hands on each chosen cell that has a value, once. */
        void read(Stride columns, Stride rowsFromSouth, Sink sink);
    }

    /** Takes a cell by its place among the chosen columns and rows. */
    @FunctionalInterface
    public interface Sink {
        void put(int column, int row, double stored);
    }

    /** Refuses a header whose numbers give no place. */
    public static Lattice lattice(
            Location at, double firstX, double firstY, double stepX, double stepY, int columns, int rows) {
        double reach = Math.abs(firstX) + Math.abs(firstY) + stepX * columns + stepY * rows;
        if (!(stepX > 1e-12 && stepY > 1e-12 && reach < 1e12 && columns > 0 && rows > 0)) {
            throw new InputException(
                    at,
                    "The header gives no grid: " + columns + " by " + rows + " cells of " + stepX + " by " + stepY
                            + ", from " + firstX + ", " + firstY + ".",
                    "Export the file again. The number and the size of its cells must be positive.");
        }
        return new Lattice(firstX, firstY, stepX, stepY, columns, rows);
    }

    public static InputException damaged(Location at, String how) {
        return new InputException(
                at, "The file is damaged or cut short: " + how + ".", "Copy, download or export it again.");
    }
}
