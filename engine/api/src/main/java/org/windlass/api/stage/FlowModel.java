package org.windlass.api.stage;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Configurable;
import org.windlass.api.Findings;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Landscape;
import org.windlass.api.read.ProjectFiles;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindClimate;

/**
 * Carries the wind from a mast to other points. A route may change its height, and may start in an atlas's wind, which blows over
 * other ground (see {@link Start}). The speed ratio must cover both. All positions are metres to the true east and north on the ground, as
 * in the {@link Landscape}.
 */
public interface FlowModel<O extends Record> extends Configurable<O> {
    /**
     * Where the wind is known.
     *
     * @param climate the long-term wind there
     * @param plainRoughnessM null for a mast. The wind of an atlas blows over level, uniform ground in place of the
     *     landscape. This is the roughness length of that ground for each of the climate's sectors, with 0 for water.
     */
    record Start(
            String name,
            Point point,
            WindClimate climate,
            @Nullable Column plainRoughnessM) {}

    /** One way from where the wind is known to where it is wanted. Routes from one start share the same object. */
    record Route(Start from, Point to) {}

    /** A mast, a turbine or a probe. A mast stands at the greatest height at which it knows the wind. */
    record Landmark(String name, Point point) {}

    /**
     * What a flow is wanted for.
     *
     * @param masts without the atlases, which stand nowhere
     * @param targets the turbines' hubs and the probes
     * @param area holds both ends of every route, those to the nodes of resource maps too
     * @param toMap gives the project's coordinates of a position, for files that use them
     * @param progress takes a short sentence on what a long calculation is doing, from any thread
     * @param maps the rectangles of the resource maps, in the project's coordinates
     * @param notice the same as {@code progress} for what even a log should show, such as the cost of what is about to start
     * @param cache a folder, which may not exist yet, in which to keep long calculations between runs under a name of the model's own; null if
     *     nothing is to be kept or reused. The host may remove any file in it, and no result or finding may depend on what it holds.
     */
    record Setting(
            Landscape landscape,
            List<Landmark> masts,
            List<Landmark> targets,
            Extent area,
            UnaryOperator<Position> toMap,
            ProjectFiles files,
            Consumer<String> progress,
            List<Extent> maps,
            Consumer<String> notice,
            @Nullable Path cache) {
        public Setting {
            maps = List.copyOf(maps);
            masts = List.copyOf(masts);
            targets = List.copyOf(targets);
        }
    }

    /**
     * What happens to the wind along a route, for equal sectors of its direction at the start. The first sector is
     * centred on north.
     *
     * @param turningDeg clockwise
     * @param inflowDeg the slope of the wind at the end, upwards; NaN where the model does not know it
     * @param turbulenceRatio the standard deviation of the speed at the end, over that at the start
     * @param separated from 0 to 1: how much of the sector's wind separates from the ground at the end
     */
    record Transfer(Column speedRatio, Column turningDeg, Column inflowDeg, Column turbulenceRatio, Column separated) {
        /** The same level wind at both ends. */
        public static final Transfer NONE = new Transfer(Column.of(1), Column.of(0), Column.of(0));

        public Transfer {
            int sectors = speedRatio.size();
            boolean valid = sectors > 0
                    && turningDeg.size() == sectors
                    && inflowDeg.size() == sectors
                    && turbulenceRatio.size() == sectors
                    && separated.size() == sectors;
            for (int s = 0; valid && s < sectors; s++) {
                valid = speedRatio.get(s) > 0
                        && turbulenceRatio.get(s) > 0
                        && Double.isFinite(
                                speedRatio.get(s) + turningDeg.get(s) + turbulenceRatio.get(s) + separated.get(s));
            }
            if (!valid) {
                throw new IllegalArgumentException("Each sector needs positive ratios and a finite turning");
            }
        }

        /** For a flow that keeps its turbulence, and stays on the ground. */
        public Transfer(Column speedRatio, Column turningDeg, Column inflowDeg) {
            this(
                    speedRatio,
                    turningDeg,
                    inflowDeg,
                    Column.constant(speedRatio.size(), 1),
                    Column.constant(speedRatio.size(), 0));
        }

        /** The same without an inflow angle. */
        public Transfer(Column speedRatio, Column turningDeg) {
            this(speedRatio, turningDeg, Column.constant(speedRatio.size(), Double.NaN));
        }

        public double speedRatioAt(double directionDeg) {
            return speedRatio.get(sectorOf(directionDeg));
        }

        public double turningDegAt(double directionDeg) {
            return turningDeg.get(sectorOf(directionDeg));
        }

        private int sectorOf(double directionDeg) {
            return speedRatio.size() == 1 ? 0 : new Sectors(speedRatio.size()).indexOf(directionDeg);
        }
    }

    /** Another model's flow across the same site. */
    record Rival(String name, Flow flow) {}

    /**
     * The flow across one site. The host calls it from one thread, and it may use others. The host caches each answer and leaves out the calls whose
     * answers it has, so neither an answer nor its findings may depend on earlier calls.
     */
    interface Flow {
        /**
         * Gives one transfer per route, in order; none where the model has no answer. That leaves a node of a resource
         * map blank, and stops the run at a turbine or a probe. A map's nodes come in several calls.
         */
        List<Optional<Transfer>> carry(List<Route> routes, Findings findings);

        /** The transfer to a height above level, uniform ground; empty if the model cannot generalise a wind. */
        default Optional<Transfer> generalise(Start from, double heightM, double roughnessM) {
            return Optional.empty();
        }

        /** Whether the landscape shapes its change of wind with height, so that it serves better than an assumed shear. */
        default boolean knowsShear() {
            return false;
        }

        /** Names the outside program that it runs, with its version, so that the cache keeps the answers of two apart. */
        default String program() {
            return "";
        }

        /** The flow that the host is to compare it with, at the turbines and probes and on the maps. */
        default Optional<Rival> rival() {
            return Optional.empty();
        }
    }

    /** The rectangle in which it needs the elevation, given that of the site. Both are in the project's coordinates. It gets 7 km around the site at least. */
    default Extent reach(Extent site, O options) {
        return site;
    }

    /** Reads and checks all files that the model needs. Every run and {@code windlass check} call this, so long work waits for the first route. */
    Flow prepare(Setting setting, O options, Findings findings);
}
