package org.windlass.plugins.openfoam;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Landscape;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.wind.Directions;

/** The ground under all meshes. It is the real one near the site, and passes into a level plain further out, over which the wind comes in. */
final class Domain implements Ground {
    /** From the refined patches. */
    static final double PLAIN_M = 11_000;

    private static final double REAL_M = 7000;

    private static final double LEAST_DEPTH_M = 4000;

    /** A lid that is lower against the hills squeezes the flow over them. */
    private static final double DEPTH_IN_RELIEFS = 6;

    private static final double SAMPLE_M = 200;

    final Refinement refinement;
    final Extent hull;

    private final double plainM;
    private final double reliefM;
    private final Landscape landscape;
    private final Raster roughnessM;

    Domain(Refinement refinement, Landscape landscape, Raster roughnessM) {
        this.refinement = refinement;
        this.landscape = landscape;
        this.roughnessM = roughnessM;
        hull = refinement.hull();
        plainM = Math.rint(samples()
                .filter(place -> outsideM(place) > REAL_M)
                .mapToDouble(this::surfaceM)
                .average()
                .orElseThrow());
        DoubleSummaryStatistics range =
                samples().mapToDouble(place -> groundM(place.xM(), place.yM())).summaryStatistics();
        reliefM = range.getMax() - range.getMin();
    }

    @Override
    public double depthM() {
        return Math.max(LEAST_DEPTH_M, 100 * Math.ceil(DEPTH_IN_RELIEFS * reliefM / 100));
    }

    /** With the lift of trees. */
    @Override
    public double groundM(double xM, double yM) {
        Position place = new Position(xM, yM);
        double real = realShare(place);
        return real == 0 ? 0 : real * (surfaceM(place) - plainM);
    }

    /** It passes into that of the inflow, as the ground does. */
    @Override
    public double logRoughness(double xM, double yM, double inflowM) {
        Position place = new Position(xM, yM);
        double real = realShare(place);
        return real * logRoughness(place) + (1 - real) * Math.log(inflowM);
    }

    /** The geometric mean over the ground that passes into the plain, within 30° of a direction. */
    @Override
    public double upwindRoughnessM(double directionDeg) {
        Position centre = hull.centre();
        return Math.exp(samples()
                .filter(place -> outsideM(place) > REAL_M
                        && Math.abs(Directions.wrap(
                                        Directions.ofVector(place.xM() - centre.xM(), place.yM() - centre.yM())
                                                - directionDeg))
                                <= 30)
                .mapToDouble(this::logRoughness)
                .average()
                .orElseThrow());
    }

    @Override
    public double liftM(double xM, double yM) {
        return Landscape.DISPLACED_SHARE * canopyM(new Position(xM, yM));
    }

    boolean isBuried(Point point) {
        return point.heightM() <= canopyM(point.position())
                || point.heightM()
                                - liftM(point.position().xM(), point.position().yM())
                        < 3 * Math.exp(logRoughness(point.position()));
    }

    private double canopyM(Position place) {
        return landscape.canopyHeightM().nearest(place.xM(), place.yM());
    }

    private double surfaceM(Position place) {
        return landscape.elevationM().at(place.xM(), place.yM()) + Landscape.DISPLACED_SHARE * canopyM(place);
    }

    private double logRoughness(Position place) {
        return Math.log(Math.max(Landscape.WATER_ROUGHNESS_M, roughnessM.nearest(place.xM(), place.yM())));
    }

    private double realShare(Position place) {
        double along = (outsideM(place) - REAL_M) / (PLAIN_M - REAL_M);
        return along <= 0 ? 1 : along >= 1 ? 0 : (1 + Math.cos(Math.PI * along)) / 2;
    }

    private double outsideM(Position place) {
        return Math.hypot(
                Math.max(0, Math.max(hull.west() - place.xM(), place.xM() - hull.east())),
                Math.max(0, Math.max(hull.south() - place.yM(), place.yM() - hull.north())));
    }

    /** Evenly over the ground that is not yet the plain. A huge site is sampled more coarsely. */
    private Stream<Position> samples() {
        Lattice lattice =
                Lattice.covering(hull.grown(PLAIN_M), Math.max(SAMPLE_M, Math.max(hull.width(), hull.height()) / 200));
        return IntStream.range(0, (int) lattice.cells())
                .mapToObj(
                        cell -> new Position(lattice.x(cell % lattice.columns()), lattice.y(cell / lattice.columns())))
                .filter(place -> outsideM(place) < PLAIN_M);
    }
}
