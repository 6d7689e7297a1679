package org.windlass.plugins.linearflow.surface;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.api.site.Position;

/** Views a raster from a point, in rings that widen with the distance. Far rings read coarser copies of it. */
final class Rings {
    static final int COUNT = 38;

    private static final double FIRST_M = 20;
    private static final double REACH_M = 20_000;
    private static final double[] OUTER_M = IntStream.range(0, COUNT)
            .mapToDouble(ring -> FIRST_M * Math.pow(REACH_M / FIRST_M, ring / (COUNT - 1.0)))
            .toArray();

    /** A copy serves if its cells are this share of the distance at most, which is about the gap between two samples. */
    private static final double CELL_SHARE = 0.15;

    private final Supplier<Raster> raster;
    private final AtomicReferenceArray<Raster> copies = new AtomicReferenceArray<>(COUNT);

    /** Nothing is made until a ring needs it, since a run that has its flow from the cache needs few. */
    Rings(Supplier<Raster> raster) {
        this.raster = raster;
    }

    static double outerM(int ring) {
        return OUTER_M[ring];
    }

    static double innerM(int ring) {
        return ring == 0 ? 0 : OUTER_M[ring - 1];
    }

    /** The mean of one ring in the sector around each direction. */
    double[] around(Position centre, int ring) {
        Raster known = copies.get(ring);
        return Compass.sectorMeans(circle(known != null ? known : copy(ring), centre, middleM(ring)));
    }

    private static double[] circle(Raster raster, Position centre, double radiusM) {
        double[] values = new double[Compass.DIRECTIONS];
        Lattice lattice = raster.lattice();
        double east = (centre.xM() - lattice.firstX()) / lattice.stepX();
        double north = (centre.yM() - lattice.firstY()) / lattice.stepY();
        double across = radiusM / lattice.stepX();
        double along = radiusM / lattice.stepY();
        if (east > across
                && north > along
                && east + across < lattice.columns() - 1
                && north + along < lattice.rows() - 1) {
            for (int d = 0; d < values.length; d++) {
                values[d] = inside(raster, east + across * Compass.east(d), north + along * Compass.north(d));
            }
        } else {
            for (int d = 0; d < values.length; d++) {
                values[d] =
                        raster.at(centre.xM() + radiusM * Compass.east(d), centre.yM() + radiusM * Compass.north(d));
            }
        }
        return values;
    }

    /** As {@link Raster#at}, for a place that is given in cells and is clear of the edges. A map spends most of its time here. */
    private static double inside(Raster raster, double east, double north) {
        int column = (int) east;
        int row = (int) north;
        double southWest = raster.get(column, row);
        double northWest = raster.get(column, row + 1);
        double southern = southWest + (east - column) * (raster.get(column + 1, row) - southWest);
        double northern = northWest + (east - column) * (raster.get(column + 1, row + 1) - northWest);
        return southern + (north - row) * (northern - southern);
    }

    private synchronized Raster copy(int ring) {
        Raster copy = copies.get(ring);
        if (copy == null) {
            copy = ring == 0 ? raster.get() : copy(ring - 1);
            while (2 * copy.lattice().stepX() <= CELL_SHARE * middleM(ring)
                    && copy.lattice().cells() > 1) {
                copy = halved(copy);
            }
            copies.set(ring, copy);
        }
        return copy;
    }

    private static double middleM(int ring) {
        return (innerM(ring) + outerM(ring)) / 2;
    }

    /** Every second cell from the origin, so that they do not move with the edge of the raster, with its neighbours as 1 : 2 : 1. */
    private static Raster halved(Raster fine) {
        Lattice from = fine.lattice();
        int west = Math.floorMod((long) Math.floor(from.firstX() / from.stepX() + 0.25), 2);
        int south = Math.floorMod((long) Math.floor(from.firstY() / from.stepY() + 0.25), 2);
        Lattice to = new Lattice(
                from.x(-west),
                from.y(-south),
                2 * from.stepX(),
                2 * from.stepY(),
                (from.columns() + west) / 2 + 1,
                (from.rows() + south) / 2 + 1);
        return Raster.generate(
                to,
                (column, row) -> (along(fine, 2 * column - west, 2 * row - south - 1)
                                + 2 * along(fine, 2 * column - west, 2 * row - south)
                                + along(fine, 2 * column - west, 2 * row - south + 1))
                        / 16);
    }

    private static double along(Raster fine, int column, int row) {
        int last = fine.lattice().columns() - 1;
        int within = Math.max(0, Math.min(row, fine.lattice().rows() - 1));
        return fine.get(Math.max(0, column - 1), within)
                + 2 * fine.get(Math.max(0, Math.min(column, last)), within)
                + fine.get(Math.min(column + 1, last), within);
    }
}
