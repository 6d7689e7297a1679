package org.windlass.plugins.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.plugins.raster.grid.GeoTransform;

/** A grid as GDAL reads it, with the rows in the order of its geotransform. */
record Truth(int rows, int columns, GeoTransform place, ByteBuffer values) {
    static Truth of(Path file) {
        ByteBuffer in = ByteBuffer.wrap(Grids.bytes(file));
        return new Truth(
                in.getInt(),
                in.getInt(),
                new GeoTransform(
                        in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble()),
                in.slice());
    }

    /** Each cell lies on the centre of one of GDAL's, and has its value. */
    void assertHolds(Raster raster, String name) {
        Lattice lattice = raster.lattice();
        for (int row = 0; row < lattice.rows(); row++) {
            int ownRow = index((lattice.y(row) - place.y()) / place.yPerRow(), rows, name);
            for (int column = 0; column < lattice.columns(); column++) {
                int ownColumn = index((lattice.x(column) - place.x()) / place.xPerColumn(), columns, name);
                float expected = values.getFloat(4 * (ownRow * columns + ownColumn));
                if (Float.compare(expected + 0f, (float) raster.get(column, row) + 0f) != 0) {
                    throw new AssertionError(name + " has " + raster.get(column, row) + " for " + expected + " at "
                            + ownColumn + ", " + ownRow);
                }
            }
        }
    }

    void assertEquals(Raster raster, String name) {
        assertThat(List.of(raster.lattice().columns(), raster.lattice().rows()))
                .as(name)
                .containsExactly(columns, rows);
        assertHolds(raster, name);
    }

    private static int index(double place, int size, String name) {
        int index = (int) Math.floor(place);
        if (Math.abs(place - index - 0.5) > 1e-6 || index < 0 || index >= size) {
            throw new AssertionError(name + " has a centre at " + place + " cells from the edge");
        }
        return index;
    }
}
