package org.windlass.core.pipeline;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Landscape;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.api.site.Position;
import org.windlass.core.cache.Stages;
import org.windlass.core.cache.Step;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.Probe;
import org.windlass.core.read.MapFrame;
import org.windlass.stats.Ruggedness;

/**
 * The ground as people are shown it, in the project's coordinates. A map is null where the ground is the same everywhere.
 *
 * @param site holds the turbines, the probes, the resource maps, the boundary, and the masts near them
 */
public record GroundMaps(
        Extent site,
        @Nullable Raster elevationM,
        @Nullable Raster roughnessM,
        @Nullable Raster rixPercent) {
    private static final double LEAST_SIDE_M = 1000;
    private static final double ROUGHNESS_MARGIN_M = 3000;
    private static final int CELLS = 300;
    private static final int RIX_CELLS = 28;

    private record Drawing(
            Extent site,
            MapFrame frame,
            Raster elevationM,
            @Nullable Raster roughnessM) implements Step<GroundMaps> {
        @Override
        public GroundMaps compute(Journal journal, Stages stages) {
            double sideM = Math.max(LEAST_SIDE_M, Math.max(site.width(), site.height()));
            Extent square = Extent.of(List.of(site.centre())).grown(sideM / 2);
            // The first page's map is twice as wide as it is high.
            Extent wide =
                    new Extent(square.west() - sideM / 2, square.south(), square.east() + sideM / 2, square.north());
            boolean level = isUniform(elevationM);
            boolean steep = !level && Ruggedness.anySteep(elevationM);
            return new GroundMaps(
                    site,
                    level ? null : sampled(wide, CELLS, elevationM, place -> elevationM.at(place.xM(), place.yM())),
                    roughnessM == null || isUniform(roughnessM)
                            ? null
                            : sampled(
                                    square.grown(ROUGHNESS_MARGIN_M),
                                    CELLS,
                                    roughnessM,
                                    place -> roughnessM.nearest(place.xM(), place.yM())),
                    level
                            ? null
                            : sampled(
                                    square,
                                    RIX_CELLS,
                                    elevationM,
                                    place -> steep ? 100 * Ruggedness.rix(elevationM, place) : 0));
        }

        /** With so many rows, and blank where the source ends. */
        private Raster sampled(Extent window, int rows, Raster source, ToDoubleFunction<Position> onGround) {
            Lattice lattice =
                    Lattice.covering(window, Math.max(source.lattice().stepX(), Math.ceil(window.height() / rows)));
            Extent known = source.lattice().extent();
            return Raster.generate(lattice, (column, row) -> {
                Position place = frame.onGround(new Position(lattice.x(column), lattice.y(row)));
                return known.contains(place.xM(), place.yM()) ? onGround.applyAsDouble(place) : Double.NaN;
            });
        }

        private static boolean isUniform(Raster raster) {
            return raster.summary().getMin() == raster.summary().getMax();
        }
    }

    static GroundMaps of(Site site) {
        List<Position> masts = site.masts().stream().map(Site.Source::position).toList();
        List<Position> places = Stream.of(
                        site.turbines().stream().map(turbine -> turbine.hub().position()),
                        site.project().probes().stream().map(Probe::position),
                        site.field().maps().stream().flatMap(map -> map.spanned().corners().stream()))
                .flatMap(some -> some)
                .toList();
        Extent core = Extent.of(places.isEmpty() ? masts : places);
        Extent near = core.grown(Math.max(LEAST_SIDE_M, Math.max(core.width(), core.height())));
        Extent all = Extent.of(Stream.of(
                        core.corners().stream(),
                        masts.stream(),
                        site.bounds().boundary().stream().flatMap(area -> area.extent().corners().stream()))
                .flatMap(some -> some)
                .filter(place -> near.contains(place.xM(), place.yM()))
                .toList());
        Landscape landscape = site.field().grounds().landscape();
        return site.stages()
                .keep(
                        new Drawing(
                                all.grown(0.07 * Math.max(all.width(), all.height())),
                                site.frame(),
                                landscape.elevationM(),
                                landscape.roughnessM()),
                        Findings.NONE);
    }
}
