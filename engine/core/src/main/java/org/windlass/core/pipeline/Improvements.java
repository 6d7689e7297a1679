package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.results.Results;
import org.windlass.api.site.Position;
import org.windlass.api.stage.Evidence;
import org.windlass.core.risk.Budget;
import org.windlass.core.risk.Spread;

/** What would raise P90 most. Each measure makes the evidence better, and all terms are assessed again. The hubs may be a sample of the farm. */
record Improvements(Site site, List<Spot> hubs, Testimony testimony, Budget budget, double p50Gwh) {
    private static final int YEARS = 10;
    private static final int MOST_PLACES = 40;

    /** None where the wind comes from an atlas, since any mast would then change the whole assessment. */
    List<Results.Improvement> ranked() {
        if (testimony.masts().stream()
                .flatMap(List::stream)
                .allMatch(witness -> witness.point().fromAtlas())) {
            return List.of();
        }
        Spot place = bestPlace();
        return Stream.of(
                        of("A mast or lidar that measures at hub height", testimony.changed(Improvements::atHubHeight)),
                        of("Another year of measurements", testimony.changed(Improvements::yearLonger)),
                        of(
                                (site.masts().size() == 1 ? "A second" : "Another") + " mast, at " + place.name(),
                                withMastAt(place)))
                .sorted(Comparator.comparingDouble(Results.Improvement::gainGwh).reversed())
                .toList();
    }

    private Results.Improvement of(String measure, Testimony better) {
        double sensitivity = requireNonNull(testimony.sensitivity());
        double after = budget.with(UncertaintyTerms.gather(site.project(), better, Findings.NONE)
                        .terms())
                .sigma(Budget.FARM, YEARS, sensitivity, null);
        double before = budget.sigma(Budget.FARM, YEARS, sensitivity, null);
        return new Results.Improvement(
                measure, p50Gwh * (new Spread.Normal(after).exceeded(0.9) - new Spread.Normal(before).exceeded(0.9)));
    }

    private static Evidence.AtPoint atHubHeight(Evidence.AtPoint point) {
        Evidence.Way way = point.way();
        return along(new Evidence.Way(way.distanceM(), way.riseM(), way.rixPercent(), way.heightM(), 0), point);
    }

    /** The new year is a whole one, like the long term, and the scatter of the refits falls with the root of the years. */
    private static Evidence.AtPoint yearLonger(Evidence.AtPoint point) {
        Evidence.History history = point.history();
        Double years = history.years();
        Evidence.Correction tie = history.correction();
        if (years == null) {
            return point;
        }
        Evidence.History longer;
        if (tie == null) {
            longer = new Evidence.History(years + 1, 0, history.variability(), null);
        } else {
            double old = tie.concurrentYears() / (tie.concurrentYears() + 1);
            Evidence.Refits refits = tie.refits();
            DoubleUnaryOperator shrunk = change -> Math.sqrt(old) * change;
            longer = new Evidence.History(
                    years + 1,
                    history.seasonalImbalance(),
                    history.variability(),
                    new Evidence.Correction(
                            tie.correlation(),
                            1 + old * (tie.windIndex() - 1),
                            tie.concurrentYears() + 1,
                            0,
                            tie.drift(),
                            refits == null
                                    ? null
                                    : new Evidence.Refits(
                                            refits.ofSpeed().map(shrunk),
                                            refits.ofEnergy().map(shrunk))));
        }
        return new Evidence.AtPoint(point.way(), point.fromAtlas(), longer, point.heightTest(), point.losses());
    }

    /** The turbine at which a mast would most shorten the ways, by energy. */
    private Spot bestPlace() {
        Column nearestM = Column.generate(
                hubs.size(),
                i -> testimony.masts().get(i).stream()
                        .mapToDouble(one -> one.point().way().distanceM())
                        .min()
                        .orElseThrow());
        int count = Math.min(hubs.size(), MOST_PLACES);
        List<Spot> places = IntStream.range(0, count)
                .mapToObj(i -> hubs.get(i * hubs.size() / count))
                .toList();
        List<Double> waysM = places.stream()
                .map(place -> Column.generate(
                                hubs.size(),
                                i -> testimony.weights().get(i)
                                        * Math.min(
                                                nearestM.get(i),
                                                place.point()
                                                        .position()
                                                        .distanceM(hubs.get(i)
                                                                .point()
                                                                .position())))
                        .mean())
                .toList();
        return places.get(waysM.indexOf(Collections.min(waysM)));
    }

    /** It is like the mast that counts most at each turbine, in all but its place. */
    private Testimony withMastAt(Spot place) {
        Position mast = place.point().position();
        return testimony.with(IntStream.range(0, hubs.size())
                .mapToObj(i -> {
                    List<Evidence.AtPoint> points = new ArrayList<>(testimony.masts().get(i).stream()
                            .map(Testimony.Witness::point)
                            .toList());
                    Evidence.AtPoint like = Collections.max(
                                    testimony.masts().get(i), Comparator.comparingDouble(Testimony.Witness::weight))
                            .point();
                    points.add(along(
                            site.way(
                                    mast,
                                    site.field().rixPercent(mast),
                                    hubs.get(i).point(),
                                    like.way().heightGapM()),
                            like));
                    Column weights = site.project()
                            .mastWeights()
                            .of(Column.generate(
                                    points.size(), p -> points.get(p).way().distanceM()));
                    return IntStream.range(0, points.size())
                            .mapToObj(p -> new Testimony.Witness(weights.get(p), points.get(p)))
                            .toList();
                })
                .toList());
    }

    private static Evidence.AtPoint along(Evidence.Way way, Evidence.AtPoint point) {
        return new Evidence.AtPoint(way, point.fromAtlas(), point.history(), point.heightTest(), point.losses());
    }
}
