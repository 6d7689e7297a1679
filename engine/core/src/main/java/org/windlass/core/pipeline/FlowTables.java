package org.windlass.core.pipeline;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Problems;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.FlowModel;
import org.windlass.core.resource.FreeWind;
import org.windlass.core.resource.Resource;

/** The tables of the stage flow: what the ground does at each point, and how well the masts agree. */
record FlowTables(Site site, SiteWinds winds, Findings findings) {
    private static final double MOST_USUAL_ERROR = 0.05;

    /** Two instruments that are closer test each other, and not the flow. */
    private static final double LEAST_TESTING_M = 200;

    /** Also gives those predictions of one mast by another that test the flow model. */
    List<Evidence.CrossPrediction> report(Depth depth) {
        List<Spot> spots =
                Stream.concat(winds.hubs().stream(), winds.probes().stream()).toList();
        if (depth == Depth.FULL
                && (site.project().terrain().isMapped()
                        || spots.stream()
                                .flatMap(Spot::counting)
                                .anyMatch(share ->
                                        share.wind().transfer().speedRatio().size() > 1))) {
            effects("The ground and the flow at the turbines", "Turbine", winds.hubs());
            effects("The ground and the flow at the probes", "Probe", winds.probes());
        }
        if (winds.masts().size() == 1) {
            return List.of();
        }
        weights(spots);
        return crossPredictions();
    }

    private void effects(String title, String label, List<Spot> spots) {
        Inflows inflows = new Inflows();
        IdentityHashMap<Resource, Double> meansMs = new IdentityHashMap<>();

        List<Table.Row> rows = spots.stream()
                .map(spot -> {
                    double rixPercent = site.field().rixPercent(spot.point().position());
                    return new Table.Row(
                            spot.name(),
                            Column.of(
                                    site.field().elevationM(spot.point().position()),
                                    rixPercent,
                                    rixPercent
                                            - spot.blend(share -> share.mast().rixPercent()),
                                    100
                                            * (spot.meanSpeedMs()
                                                            / spot.blend(share -> meansMs.computeIfAbsent(
                                                                    share.wind().resource(), Resource::meanSpeedMs))
                                                    - 1),
                                    spot.blend(share -> inflows.mean(share, FlowModel.Transfer::turningDeg)),
                                    spot.blend(share -> inflows.mean(share, FlowModel.Transfer::inflowDeg)),
                                    spot.blend(inflows::steepestDeg)));
                })
                .toList();
        if (!rows.isEmpty()) {
            findings.table(new Table(
                    title,
                    label,
                    List.of(
                            new Table.Heading("Elevation", "m", 0),
                            new Table.Heading("RIX", "%", 1),
                            new Table.Heading("ΔRIX", "%", 1),
                            new Table.Heading("Speed against the masts", "%", 1),
                            new Table.Heading("Mean turning", "°", 1),
                            new Table.Heading("Mean inflow", "°", 1),
                            new Table.Heading("Steepest inflow", "°", 1)),
                    rows));
        }
    }

    private void weights(List<Spot> spots) {
        if (!spots.isEmpty()) {
            findings.table(new Table(
                            "How much each mast counts, and the mean speed that it predicts",
                            "Point",
                            spots.get(0).shares().stream()
                                    .flatMap(share -> Stream.of(
                                            new Table.Heading(share.mast().name(), "%", 0),
                                            new Table.Heading(share.mast().name(), "m/s", 2)))
                                    .toList(),
                            spots.stream()
                                    .map(spot -> new Table.Row(
                                            spot.name(),
                                            Column.of(spot.shares().stream()
                                                    .flatMapToDouble(share ->
                                                            DoubleStream.of(100 * share.weight(), share.meanSpeedMs()))
                                                    .toArray())))
                                    .toList())
                    .asDetail());
        }
    }

    /** Each mast's top is predicted as a turbine would be: by the other's profile, and then the flow. */
    private List<Evidence.CrossPrediction> crossPredictions() {
        List<Evidence.CrossPrediction> tests = new ArrayList<>();
        List<Table.Row> rows = new ArrayList<>();
        List<String> far = new ArrayList<>();
        for (MastWinds to : winds.masts()) {
            for (MastWinds from : to.source().isAtlas() ? List.<MastWinds>of() : winds.masts()) {
                Optional<FreeWind> predicted = from.name().equals(to.name())
                        ? Optional.empty()
                        : new Problems()
                                .attempt(() -> from.at(to.top().to().heightM()))
                                .flatMap(origin -> site.field()
                                        .carrier()
                                        .attempt(origin, to.top().to()));
                predicted.ifPresent(wind -> {
                    FreeWind measured = new FreeWind(to.top().from().resource(), FlowModel.Transfer.NONE);
                    double error = wind.meanSpeedMs() / measured.meanSpeedMs() - 1;
                    String label = to.name() + " from " + from.name();
                    double distanceM = site.frame()
                            .distanceM(from.source().position(), to.source().position());
                    if (!from.source().isAtlas() && distanceM >= LEAST_TESTING_M) {
                        tests.add(new Evidence.CrossPrediction(from.name(), to.name(), distanceM, error));
                    }
                    rows.add(new Table.Row(
                            label,
                            Column.of(
                                    to.top().to().heightM(),
                                    distanceM / 1000,
                                    to.rixPercent() - from.rixPercent(),
                                    measured.meanSpeedMs(),
                                    wind.meanSpeedMs(),
                                    100 * error,
                                    100 * (wind.powerDensityWM2(1) / measured.powerDensityWM2(1) - 1))));
                    if (Math.abs(error) > MOST_USUAL_ERROR) {
                        far.add(label + " (" + Words.percent(error) + ")");
                    }
                });
            }
        }
        if (!rows.isEmpty()) {
            findings.table(new Table(
                    "How well each mast predicts the others",
                    "Prediction",
                    List.of(
                            new Table.Heading("Height", "m", 0),
                            new Table.Heading("Distance", "km", 1),
                            new Table.Heading("ΔRIX", "%", 1),
                            new Table.Heading("Measured", "m/s", 2),
                            new Table.Heading("Predicted", "m/s", 2),
                            new Table.Heading("Error of speed", "%", 1),
                            new Table.Heading("Error of power density", "%", 1)),
                    rows));
        }
        if (!far.isEmpty()) {
            findings.warning(
                    "The masts predict each other's mean speed badly: " + Words.list(far)
                            + ". The wind at the turbines may be as far off. Check the terrain, the sensors, and that the masts stand for the same period.");
        }
        return tests;
    }
}
