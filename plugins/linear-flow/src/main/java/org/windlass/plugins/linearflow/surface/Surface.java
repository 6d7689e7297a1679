package org.windlass.plugins.linearflow.surface;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Landscape;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Obstacle;
import org.windlass.api.map.Raster;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.wind.Sectors;

/**
 * Finds the {@link Fetch} of any point. Threads may share it.
 *
 * <p>Forest lifts the wind by 0.7 of its height. Behind it the lift sinks by one in fifty.
 */
public final class Surface {
    /** A point that the forest would lift the wind to by more than this share of its height is too low for the model. */
    private static final double MOST_DISPLACED = 0.5;

    private static final double SINKING = 1.0 / 50;

    /** A little above water's own value, which single precision does not hold exactly. */
    private static final double MOST_WATER_M = 1.01 * Landscape.WATER_ROUGHNESS_M;

    /** A little below 0.03 m, for the same reason. */
    private static final double FIELDS_M = 0.029999;

    private static final double LEAST_WATER_WEIGHT = 0.02;

    /** The land counts this far around the site for the flow over hills. */
    private static final double SITE_MARGIN_M = 1000;

    private final Raster roughnessM;
    private final Raster canopyHeightM;
    private final List<Obstacle> obstacles;
    private final double mostDisplacementM;
    private final boolean anyWater;
    private final Rings logRoughness;
    private final Rings water;
    private final Rings canopy;
    private final BoundaryLayers layers = new BoundaryLayers(
            IntStream.range(0, Rings.COUNT - 1).mapToDouble(Rings::outerM).toArray(), BoundaryLayers.MEMORY_M);

    public Surface(Raster roughnessM, Raster canopyHeightM, List<Obstacle> obstacles) {
        this.roughnessM = roughnessM;
        this.canopyHeightM = canopyHeightM;
        this.obstacles = obstacles;
        mostDisplacementM = Landscape.DISPLACED_SHARE * canopyHeightM.summary().getMax();
        anyWater = waterShare(roughnessM.summary().getMin()) > 0;
        logRoughness = new Rings(() -> mapped(roughnessM, Surface::logOf));
        water = new Rings(() -> mapped(roughnessM, Surface::waterShare));
        canopy = new Rings(() -> canopyHeightM);
    }

    /** Most cells are like their neighbours, and take their values. */
    private static Raster mapped(Raster raster, DoubleUnaryOperator function) {
        float[] values = raster.toArray();
        float given = Float.NaN;
        float result = 0;
        for (int cell = 0; cell < values.length; cell++) {
            if (values[cell] != given) {
                given = values[cell];
                result = (float) function.applyAsDouble(given);
            }
            values[cell] = result;
        }
        return Raster.of(raster.lattice(), values);
    }

    /** The fetch over level, uniform ground, of a roughness for each of some equal sectors.  */
    public static Fetch plain(double heightM, Column roughnessM, double firstCentreDeg) {
        Fetch fetch = new Fetch();
        Arrays.fill(fetch.logHeight, Math.log(heightM));
        for (int d = 0; d < Compass.DIRECTIONS; d++) {
            fetch.logRoughness[d] = logOf(
                    roughnessM.get(new Sectors(roughnessM.size()).indexOf(d * Compass.STEP_DEG - firstCentreDeg)));
            fetch.water[d] = waterShare(Math.exp(fetch.logRoughness[d]));
        }
        return fetch;
    }

    /** The geometric mean over the land in and around an area; that of water if there is none. */
    public double landRoughnessM(Extent area) {
        Lattice samples = Lattice.covering(area.grown(SITE_MARGIN_M), 100);
        return Math.exp(IntStream.range(0, (int) samples.cells())
                .mapToDouble(
                        i -> roughnessM.nearest(samples.x(i % samples.columns()), samples.y(i / samples.columns())))
                .filter(length -> length >= MOST_WATER_M)
                .map(Math::log)
                .average()
                .orElse(logOf(0)));
    }

    /** Whether a point lies among the trees, or too near the ground for its roughness. */
    public boolean isBuried(Point point) {
        double x = point.position().xM();
        double y = point.position().yM();
        return point.heightM() <= Math.max(canopyHeightM.nearest(x, y), 3 * roughnessM.nearest(x, y));
    }

    public boolean isBarelyAboveForest(Point point) {
        double leastM = MOST_DISPLACED * point.heightM();
        return mostDisplacementM >= leastM
                && Arrays.stream(liftsM(point.position())).anyMatch(liftM -> liftM >= leastM);
    }

    public Fetch fetch(Point point) {
        Fetch fetch = new Fetch();
        Position position = point.position();
        displace(fetch, liftsM(position), point.heightM());
        double[][] rings = new double[Rings.COUNT][];
        for (int ring = 0; ring < rings.length; ring++) {
            rings[ring] = logRoughness.around(position, ring);
        }
        for (int d = 0; d < Compass.DIRECTIONS; d++) {
            BoundaryLayers.Profile profile = layers.at(fetch.logHeight[d], ray(rings, d));
            fetch.logRoughness[d] = profile.logRoughness();
            fetch.roughnessFactor[d] = profile.factor();
        }
        if (anyWater) {
            addWater(position, fetch);
        }
        if (!obstacles.isEmpty()) {
            double nearM =
                    Math.exp(Arrays.stream(rings[Rings.COUNT / 4]).average().orElseThrow());
            System.arraycopy(Shelter.left(obstacles, point, nearM), 0, fetch.shelterFactor, 0, Compass.DIRECTIONS);
        }
        return fetch;
    }

    private static void displace(Fetch fetch, double[] liftsM, double heightM) {
        for (int d = 0; d < Compass.DIRECTIONS; d++) {
            fetch.displacementM[d] = Math.min(liftsM[d], MOST_DISPLACED * heightM);
            fetch.logHeight[d] = Math.log(heightM - fetch.displacementM[d]);
        }
    }

    /** The rings' values in one direction, from the point outwards. */
    private static double[] ray(double[][] rings, int direction) {
        double[] ray = new double[rings.length];
        for (int ring = 0; ring < ray.length; ring++) {
            ray[ring] = rings[ring][direction];
        }
        return ray;
    }

    private double[] liftsM(Position position) {
        double[] liftsM = new double[Compass.DIRECTIONS];
        for (int ring = 0; ring < Rings.COUNT && SINKING * Rings.innerM(ring) < mostDisplacementM; ring++) {
            raise(liftsM, canopy.around(position, ring), SINKING * Rings.innerM(ring));
        }
        return liftsM;
    }

    private static void raise(double[] liftsM, double[] canopyM, double sunkM) {
        for (int d = 0; d < liftsM.length; d++) {
            double liftM = Landscape.DISPLACED_SHARE * canopyM[d] - sunkM;
            liftsM[d] = liftM > liftsM[d] ? liftM : liftsM[d];
        }
    }

    /** Each ring counts as it does in the upwind roughness. */
    private void addWater(Position position, Fetch fetch) {
        // The near rings count little, so they are taken several at a time.
        for (int first = 0, last; first < Rings.COUNT; first = last + 1) {
            double inner = first == 0 ? 1 : layers.weight(first - 1);
            last = first;
            while (last < Rings.COUNT - 1 && inner - layers.weight(last) < LEAST_WATER_WEIGHT) {
                last++;
            }
            double weight = inner - (last == Rings.COUNT - 1 ? 0 : layers.weight(last));
            double[] shares = water.around(position, Math.max(first, last - 1));
            for (int d = 0; d < Compass.DIRECTIONS; d++) {
                fetch.water[d] += weight * shares[d];
            }
        }
    }

    /** Ground smoother than open fields counts as part water, as between a wind atlas's classes, so that stability has no jump. */
    private static double waterShare(double roughnessM) {
        return roughnessM > FIELDS_M
                ? 0
                : Math.log(FIELDS_M / Math.max(roughnessM, Landscape.WATER_ROUGHNESS_M))
                        / Math.log(FIELDS_M / Landscape.WATER_ROUGHNESS_M);
    }

    private static double logOf(double roughnessM) {
        return Math.log(Math.max(roughnessM, Landscape.WATER_ROUGHNESS_M));
    }
}
