package org.windlass.api.map;

import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** One immutable value in single precision for each cell of a lattice. NaN marks a cell without one. */
public final class Raster {
    /** Gives the value of a cell. */
    @FunctionalInterface
    public interface Cells {
        double at(int column, int row);
    }

    private final Lattice lattice;
    private final float[] values;
    private volatile @Nullable DoubleSummaryStatistics known;

    private Raster(Lattice lattice, float[] values) {
        if (values.length != lattice.cells()) {
            throw new IllegalArgumentException("A raster needs one value for each cell");
        }
        this.lattice = lattice;
        this.values = values;
    }

    /** Copies the values, which run from west to east, row by row from the south. */
    public static Raster of(Lattice lattice, float[] values) {
        return new Raster(lattice, values.clone());
    }

    /** Calls the function once for each cell, in the order of {@link #of}. */
    public static Raster generate(Lattice lattice, Cells cells) {
        float[] values = new float[Math.toIntExact(lattice.cells())];
        for (int row = 0; row < lattice.rows(); row++) {
            for (int column = 0; column < lattice.columns(); column++) {
                values[row * lattice.columns() + column] = (float) cells.at(column, row);
            }
        }
        return new Raster(lattice, values);
    }

    /** One cell, whose value therefore holds everywhere. */
    public static Raster uniform(double value) {
        return new Raster(new Lattice(0, 0, 1, 1, 1, 1), new float[] {(float) value});
    }

    public Lattice lattice() {
        return lattice;
    }

    public double get(int column, int row) {
        return values[row * lattice.columns() + column];
    }

    /** The value of the cell that holds a place. Past an edge, the outermost cells go on. */
    public double nearest(double x, double y) {
        return get((int) (column(x) + 0.5), (int) (row(y) + 0.5));
    }

    /** Bilinear between the centres around a place; NaN if one that counts has no value. Past an edge, the outermost cells go on. */
    public double at(double x, double y) {
        double east = (x - lattice.firstX()) / lattice.stepX();
        double north = (y - lattice.firstY()) / lattice.stepY();
        int columns = lattice.columns();
        if (east >= 0 && north >= 0 && east < columns - 1 && north < lattice.rows() - 1) {
            int column = (int) east;
            int row = (int) north;
            int cell = row * columns + column;
            double share = east - column;
            double southern = values[cell] + share * ((double) values[cell + 1] - values[cell]);
            double northern =
                    values[cell + columns] + share * ((double) values[cell + columns + 1] - values[cell + columns]);
            double value = southern + (north - row) * (northern - southern);
            if (!Double.isNaN(value)) {
                return value;
            }
        }
        return atEdgeOrGap(x, y);
    }

    private double atEdgeOrGap(double x, double y) {
        double column = column(x);
        double row = row(y);
        double southern = along((int) row, column);
        return row == (int) row ? southern : southern + (row - (int) row) * (along((int) row + 1, column) - southern);
    }

    /** The count, sum and extremes of the values that are present. */
    public DoubleSummaryStatistics summary() {
        DoubleSummaryStatistics found = known;
        if (found == null) {
            found = summarise();
            known = found;
        }
        DoubleSummaryStatistics copy = new DoubleSummaryStatistics();
        copy.combine(found);
        return copy;
    }

    private DoubleSummaryStatistics summarise() {
        int present = 0;
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                present++;
                sum += value;
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
        }
        // Infinities of both signs have no sum, and the constructor refuses NaN.
        return new DoubleSummaryStatistics(present, least, most, Double.isNaN(sum) ? most : sum);
    }

    /** A copy that the caller may change, in the order of {@link #of}. */
    public float[] toArray() {
        return values.clone();
    }

    private double along(int row, double column) {
        double western = get((int) column, row);
        return column == (int) column
                ? western
                : western + (column - (int) column) * (get((int) column + 1, row) - western);
    }

    private double column(double x) {
        return within((x - lattice.firstX()) / lattice.stepX(), lattice.columns() - 1);
    }

    private double row(double y) {
        return within((y - lattice.firstY()) / lattice.stepY(), lattice.rows() - 1);
    }

    private static double within(double place, int last) {
        return place > 0 ? place < last ? place : last : 0;
    }
}
