package org.windlass.core.terrain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.api.site.Position;

/** One quantity on a lattice on the ground, while its gaps are being closed. A gap is NaN. */
final class Layer {
    /** A gap that is nowhere deeper than this many cells is a flaw of the grid, such as a seam between tiles. */
    private static final int DEEPEST_FLAW = 2;

    private static final int SMOOTHING_SWEEPS = 40;

    final Lattice lattice;
    final float[] values;

    /** Whether a cell lies on a map, with or without a value. */
    final boolean[] within;

    Layer(Lattice lattice, float[] values, boolean[] within) {
        this.lattice = lattice;
        this.values = values;
        this.within = within;
    }

    static Layer uniform(Lattice lattice, double value) {
        Layer layer = new Layer(lattice, new float[(int) lattice.cells()], new boolean[(int) lattice.cells()]);
        Arrays.fill(layer.values, (float) value);
        return layer;
    }

    /** Another quantity that follows from this one. Gaps stay gaps. */
    Layer map(DoubleUnaryOperator function) {
        float[] mapped = new float[values.length];
        for (int cell = 0; cell < values.length; cell++) {
            mapped[cell] = cell > 0 && values[cell] == values[cell - 1]
                    ? mapped[cell - 1]
                    : isGap(cell) ? Float.NaN : (float) function.applyAsDouble(values[cell]);
        }
        return new Layer(lattice, mapped, within);
    }

    boolean isGap(int cell) {
        return Float.isNaN(values[cell]);
    }

    int cellAt(Position position) {
        return cellAt(lattice, position);
    }

    static int cellAt(Lattice lattice, Position position) {
        long column = Math.round((position.xM() - lattice.firstX()) / lattice.stepX());
        long row = Math.round((position.yM() - lattice.firstY()) / lattice.stepY());
        return (int) (Math.max(0, Math.min(row, lattice.rows() - 1)) * lattice.columns()
                + Math.max(0, Math.min(column, lattice.columns() - 1)));
    }

    Position centreOf(int cell) {
        return new Position(lattice.x(cell % lattice.columns()), lattice.y(cell / lattice.columns()));
    }

    /** The two to four cells that share a side with one. */
    IntStream neighbours(int cell) {
        int columns = lattice.columns();
        return IntStream.of(
                        cell % columns == 0 ? -1 : cell - 1,
                        cell % columns == columns - 1 ? -1 : cell + 1,
                        cell - columns,
                        cell + columns)
                .filter(other -> other >= 0 && other < values.length);
    }

    void paint(BitSet cells, double value) {
        cells.stream().forEach(cell -> values[cell] = (float) value);
    }

    BitSet gaps() {
        BitSet gaps = new BitSet();
        for (int cell = 0; cell < values.length; cell++) {
            if (isGap(cell)) {
                gaps.set(cell);
            }
        }
        return gaps;
    }

    /**
     * Gives each gap the nearest value, of which there must be one.
     *
     * @return the gaps that were more than flaws
     */
    BitSet close() {
        BitSet gaps = gaps();
        if (gaps.isEmpty()) {
            return gaps;
        }
        NearestCells nearest = new NearestCells(lattice, gaps);
        BitSet deep = new BitSet();
        for (int cell = gaps.nextSetBit(0); cell >= 0; cell = gaps.nextSetBit(cell + 1)) {
            values[cell] = values[nearest.of(cell)];
            deep.set(cell, nearest.squaredCells(cell) > DEEPEST_FLAW * DEEPEST_FLAW);
        }
        return deep;
    }

    /** Rounds off the steps that the nearest values leave in holes. */
    void smooth(BitSet holes) {
        int columns = lattice.columns();
        int[] cells = holes.stream()
                .filter(cell -> within[cell]
                        && cell >= columns
                        && cell < values.length - columns
                        && cell % columns > 0
                        && cell % columns < columns - 1)
                .toArray();
        for (int sweep = 0; sweep < SMOOTHING_SWEEPS; sweep++) {
            for (int cell : cells) {
                values[cell] =
                        (values[cell - 1] + values[cell + 1] + values[cell - columns] + values[cell + columns]) / 4;
            }
        }
    }

    /** A single cell if all are alike. */
    Raster raster() {
        for (float value : values) {
            if (value != values[0]) {
                return Raster.of(lattice, values);
            }
        }
        return Raster.uniform(values[0]);
    }
}
