package org.windlass.plugins.linearflow;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.site.Point;
import org.windlass.api.stage.FlowModel;
import org.windlass.plugins.linearflow.hills.Hills;
import org.windlass.plugins.linearflow.surface.Fetch;
import org.windlass.plugins.linearflow.surface.Surface;

/** The linear flow across one site. */
final class SiteFlow implements FlowModel.Flow {

    private final Reach reach;
    private final Steepness steepness;
    private final Surface surface;
    private final Hills hills;
    private final LinearFlow.Options options;
    private final double latitudeDeg;
    private final IdentityHashMap<FlowModel.Start, Generalised> starts = new IdentityHashMap<>();
    private final IdentityHashMap<FlowModel.Start, Exposure> atStarts = new IdentityHashMap<>();
    private final List<FlowModel.Landmark> toDescribe;

    /** The landmarks {@code toDescribe} get a table of the ground's effects, as the masts do. */
    SiteFlow(
            Reach reach,
            Steepness steepness,
            Surface surface,
            Hills hills,
            LinearFlow.Options options,
            double latitudeDeg,
            List<FlowModel.Landmark> toDescribe) {
        this.toDescribe = toDescribe;
        this.reach = reach;
        this.steepness = steepness;
        this.surface = surface;
        this.hills = hills;
        this.options = options;
        this.latitudeDeg = latitudeDeg;
    }

    @Override
    public List<Optional<FlowModel.Transfer>> carry(List<FlowModel.Route> routes, Findings findings) {
        Set<FlowModel.Start> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<String> described = new HashSet<>();
        for (FlowModel.Route route : routes) {
            FlowModel.Start start = route.from();
            if (seen.add(start)) {
                if (start.plainRoughnessM() == null) {
                    FlowModel.Landmark mast = new FlowModel.Landmark(start.name(), start.point());
                    reach.check(List.of(mast), findings);
                    if (described.add(start.name())) {
                        findings.table(exposure(start).table(mast));
                    }
                }
                generalised(start);
            }
        }
        Map<Point, Exposure> ends = exposures(routes.stream()
                .map(FlowModel.Route::to)
                .distinct()
                .filter(reach::holds)
                .toList());
        steepness.check(ends.keySet(), findings);
        for (FlowModel.Landmark landmark : toDescribe) {
            Exposure exposure = ends.get(landmark.point());
            if (exposure != null) {
                findings.table(exposure.table(landmark));
            }
        }
        return routes.parallelStream()
                .map(route ->
                        Optional.ofNullable(ends.get(route.to())).map(requireNonNull(starts.get(route.from()))::to))
                .toList();
    }

    @Override
    public Optional<FlowModel.Transfer> generalise(FlowModel.Start from, double heightM, double roughnessM) {
        if (from.plainRoughnessM() == null) {
            reach.check(List.of(new FlowModel.Landmark(from.name(), from.point())), Findings.NONE);
        }
        return Optional.of(
                generalised(from).to(new Exposure(heightM, Surface.plain(heightM, Column.of(roughnessM), 0))));
    }

    @Override
    public boolean knowsShear() {
        return true;
    }

    private Generalised generalised(FlowModel.Start start) {
        return starts.computeIfAbsent(
                start, unused -> new Generalised(start.climate(), exposure(start), options, latitudeDeg));
    }

    private Exposure exposure(FlowModel.Start start) {
        Point point = start.point();
        return atStarts.computeIfAbsent(
                start,
                unused -> start.plainRoughnessM() == null
                        ? requireNonNull(exposures(List.of(point)).get(point))
                        : new Exposure(
                                point.heightM(),
                                Surface.plain(
                                        point.heightM(),
                                        start.plainRoughnessM(),
                                        start.climate().firstCentreDeg())));
    }

    private Map<Point, Exposure> exposures(List<Point> points) {
        List<Fetch> fetches = points.parallelStream().map(surface::fetch).toList();
        List<Hills.Stack> stacks = hills.over(IntStream.range(0, points.size())
                .mapToObj(i -> {
                    DoubleSummaryStatistics heights =
                            Arrays.stream(fetches.get(i).logHeight).summaryStatistics();
                    return new Hills.Span(points.get(i).position(), heights.getMin(), heights.getMax());
                })
                .toList());
        return IntStream.range(0, points.size())
                .parallel()
                .boxed()
                .collect(Collectors.toMap(
                        points::get, i -> new Exposure(points.get(i).heightM(), fetches.get(i), stacks.get(i))));
    }
}
