package org.windlass.core.pipeline;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Problems;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.site.Ground;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.site.Turbine;
import org.windlass.api.site.TurbineType;
import org.windlass.api.stage.Evidence;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.core.cache.Stages;
import org.windlass.core.clean.Mark;
import org.windlass.core.longterm.Screening;
import org.windlass.core.project.Mast;
import org.windlass.core.project.Project;
import org.windlass.core.read.FarmReader;
import org.windlass.core.read.MapFrame;
import org.windlass.core.read.ProjectMap;
import org.windlass.core.read.Station;
import org.windlass.host.options.Binder;

/** A project with all its files read, cleaned and found sound. */
public record Site(
        String name,
        Project project,
        ProjectMap map,
        List<Source> masts,
        List<Station.Measured> references,
        List<TurbineType> types,
        List<Turbine> turbines,
        FarmReader.Neighbours neighbours,
        Field field,
        List<Rival> rivals,

        Bounds bounds,
        List<Binder.Bound> settings,
        List<Binder.Selected> selected,
        Stages stages) {

    /**
     * A mast.
     * @param unfilled the station before any gap was filled
     * @param whole the station before a year or a height was chosen
     * @param raw its top speed before any cleaning; null for a ready climate
     * @param topM the greatest height at which it knows the wind
     * @param screening null for a ready climate, and without references
     */
    public record Source(
            Position position,
            Station station,
            Station unfilled,
            Station whole,
            Trail.@Nullable Speeds raw,
            List<Mark> marks,
            @Nullable Screening screening,
            double topM) {
        Source(
                Position position,
                Station station,
                Station unfilled,
                Station whole,
                Trail.@Nullable Speeds raw,
                List<Mark> marks,
                @Nullable Screening screening) {
            this(position, station, unfilled, whole, raw, marks, screening, Collections.max(station.heightsM()));
        }

        public String name() {
            return station.name();
        }

        /** Empty for a ready climate. */
        public Optional<Series> series() {
            return station instanceof Station.Measured measured ? Optional.of(measured.series()) : Optional.empty();
        }

        boolean measures(Quantity quantity) {
            return series().filter(series -> !series.heightsM(quantity).isEmpty())
                    .isPresent();
        }

        /** The periods that cleaning left out or filled, in the order of time. */
        public List<FlaggedPeriod> flags() {
            return series().stream()
                    .flatMap(series -> marks.stream().flatMap(mark -> mark.periods(series.time()).stream()))
                    .sorted(Comparator.comparingLong(FlaggedPeriod::fromS))
                    .toList();
        }

        boolean isAtlas() {
            return station instanceof Station.Generalised;
        }
    }

    /** The farm's own, then the existing neighbours, then the future ones. */
    public List<Turbine> allTurbines() {
        return Stream.concat(turbines.stream(), neighbours.all().stream()).toList();
    }

    Mast keysOf(Source mast) {
        return project.masts().stream()
                .filter(keys -> keys.name().equals(mast.name()))
                .findFirst()
                .orElseThrow();
    }

    /** The mast whose air serves another: itself, unless it measures none and another has a thermometer. */
    Source airFor(Source mast) {
        return mast.measures(Quantity.TEMPERATURE) || mast.measures(Quantity.PRESSURE)
                ? mast
                : masts.stream()
                        .filter(other -> other.measures(Quantity.TEMPERATURE))
                        .min(Comparator.comparingDouble(
                                other -> other.position().distanceM(mast.position())))
                        .orElse(mast);
    }

    /** From a mast to a point. */
    Evidence.Way way(Position from, double rixPercent, Point to, double heightGapM) {
        return new Evidence.Way(
                frame().distanceM(from, to.position()),
                field.elevationM(to.position()) - field.elevationM(from),
                Math.max(rixPercent, field.rixPercent(to.position())),
                to.heightM(),
                heightGapM);
    }

    MapFrame frame() {
        return field.frame();
    }

    Ground groundAt(Position position) {
        Position onGround = frame().onGround(position);
        return new Ground(
                field.grounds().elevationM(onGround), field.grounds().roughnessM(onGround), frame().latitudeDeg());
    }

    /** Null without a map, and off it. */
    @Nullable
    LatLon placeOf(Position position) {
        return new Problems()
                .attempt(() -> map.toGlobe(position))
                .flatMap(place -> place)
                .orElse(null);
    }

    /** How much each mast counts at a position. */
    Column weightsAt(Position position) {
        return project.mastWeights()
                .of(Column.generate(
                        masts.size(), mast -> frame().distanceM(masts.get(mast).position(), position)));
    }
}
