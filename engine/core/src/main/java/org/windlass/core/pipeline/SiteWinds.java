package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.results.Stage;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.site.Turbine;
import org.windlass.api.site.TurbineType;
import org.windlass.core.Progress;
import org.windlass.core.journal.Journal;
import org.windlass.core.resource.FreeWind;

/**
 * The wind at every turbine and probe, from the masts by their distance.
 *
 * @param neighbours each takes the masts' weights of the nearest hub
 * @param masts all of the project's
 */
record SiteWinds(List<Spot> hubs, List<Spot> probes, List<Spot> neighbours, List<MastWinds> masts) {
    /** Each pair of mast and height holds a whole long-term series. */
    private static final int MOST_LEVELS = 200;

    private record Target(String name, Point point, Column weights) {}

    static SiteWinds of(Site site, Journal journal, Progress progress) {
        List<Target> hubs = site.turbines().stream()
                .map(turbine -> target(turbine.name(), turbine.hub(), site))
                .toList();
        List<Target> own = Stream.concat(
                        hubs.stream(),
                        site.project().probes().stream().map(probe -> target(probe.name(), probe.point(), site)))
                .toList();
        List<Target> targets = Stream.concat(
                        own.stream(), site.neighbours().all().stream().map(turbine -> neighbour(turbine, hubs)))
                .toList();
        int[] used = IntStream.range(0, site.masts().size())
                .filter(mast -> served(mast, targets).findAny().isPresent())
                .toArray();
        List<Double> heightsM = targets.stream()
                .map(target -> target.point().heightM())
                .distinct()
                .toList();
        if (used.length * heightsM.size() > MOST_LEVELS) {
            throw new InputException(
                    site.project().location(),
                    "The turbines and probes are past the limit of " + MOST_LEVELS
                            + " different heights, counted for each mast.",
                    "Give heights above the ground, not above the sea, or round them.");
        }
        List<MastWinds> masts = IntStream.range(0, site.masts().size())
                .mapToObj(mast -> new MastWinds(
                        site.masts().get(mast),
                        mainHeightM(mast, hubs, own, site),
                        mainCurve(mast, hubs, site),
                        site,
                        journal))
                .toList();
        warnOfUnused(used, targets, site, journal);
        List<Carrier.Leg> legs = targets.stream()
                .flatMap(target -> Arrays.stream(used)
                        .mapToObj(mast -> new Carrier.Leg(
                                masts.get(mast).at(target.point().heightM()), target.point())))
                .toList();
        progress.begin(Stage.FLOW);
        List<Optional<FreeWind>> winds = site.field().carrier().carry(legs, journal.at(Stage.FLOW));
        List<String> unreached = IntStream.range(0, legs.size())
                .filter(leg -> winds.get(leg).isEmpty())
                .mapToObj(leg -> targets.get(leg / used.length).name() + " from "
                        + legs.get(leg).from().start().name())
                .toList();
        if (!unreached.isEmpty()) {
            throw new InputException(
                    site.project().flow().location(),
                    "The flow model has no wind for " + Words.list(unreached) + ".",
                    "Check their positions and heights against the model's range.");
        }
        Map<FreeWind, Double> meansMs = new HashMap<>();
        List<Spot> spots = new ArrayList<>();
        for (Target target : targets) {
            List<Spot.Share> shares = new ArrayList<>();
            double densityKgM3 = 0;
            for (int mast : used) {
                FreeWind wind =
                        winds.get(spots.size() * used.length + shares.size()).orElseThrow();
                double weight = target.weights().get(mast);
                shares.add(new Spot.Share(
                        masts.get(mast), weight, wind, meansMs.computeIfAbsent(wind, FreeWind::meanSpeedMs)));
                densityKgM3 += weight == 0
                        ? 0
                        : weight
                                * masts.get(mast)
                                        .air()
                                        .densityKgM3(
                                                site.field()
                                                        .elevationM(
                                                                target.point().position()),
                                                target.point().heightM());
            }
            spots.add(new Spot(
                    target.name(),
                    target.point(),
                    List.copyOf(shares),
                    requireNonNullElse(site.project().energy().airDensityKgM3(), densityKgM3)));
        }
        return new SiteWinds(
                List.copyOf(spots.subList(0, hubs.size())),
                List.copyOf(spots.subList(hubs.size(), own.size())),
                List.copyOf(spots.subList(own.size(), spots.size())),
                masts);
    }

    private static Target target(String name, Point point, Site site) {
        return new Target(name, point, site.weightsAt(point.position()));
    }

    private static Target neighbour(Turbine turbine, List<Target> hubs) {
        Position position = turbine.hub().position();
        Target nearest = Collections.min(
                hubs, Comparator.comparingDouble(hub -> hub.point().position().distanceM(position)));
        return new Target(turbine.name(), turbine.hub(), nearest.weights());
    }

    private static Stream<Target> served(int mast, List<Target> targets) {
        return targets.stream().filter(target -> target.weights().get(mast) > 0);
    }

    /** The height that most of a mast's turbines have, or else its probes, the upper of two; or else the first map's, or its top. */
    private static double mainHeightM(int mast, List<Target> hubs, List<Target> targets, Site site) {
        return served(mast, served(mast, hubs).findAny().isPresent() ? hubs : targets)
                .collect(Collectors.groupingBy(target -> target.point().heightM(), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Double, Long>comparingByValue().thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .or(() -> site.field().maps().stream().map(MapPlan::heightM).findFirst())
                .orElse(site.masts().get(mast).topM());
    }

    /** That of the type which most of a mast's turbines have; null if it serves none. */
    private static @Nullable PowerCurve mainCurve(int mast, List<Target> hubs, Site site) {
        return IntStream.range(0, hubs.size())
                .filter(hub -> hubs.get(hub).weights().get(mast) > 0)
                .mapToObj(site.turbines()::get)
                .collect(Collectors.groupingBy(Turbine::type, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<TurbineType, Long>comparingByValue()
                        .thenComparing(entry -> entry.getKey().name()))
                .map(entry -> entry.getKey().curve())
                .orElse(null);
    }

    private static void warnOfUnused(int[] used, List<Target> targets, Site site, Journal journal) {
        IntStream.range(0, targets.isEmpty() ? 0 : site.masts().size())
                .filter(mast -> Arrays.binarySearch(used, mast) < 0)
                .forEach(
                        mast -> journal.at(Stage.FLOW, site.masts().get(mast).name())
                                .warning(
                                        "Every turbine and probe takes its wind from nearer masts, so this one has no effect on them."));
    }
}
