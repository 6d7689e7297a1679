package org.windlass.plugins.linearflow;

import java.util.List;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.stage.FlowModel;
import org.windlass.plugins.linearflow.hills.Bend;
import org.windlass.plugins.linearflow.hills.Hills;
import org.windlass.plugins.linearflow.surface.Compass;
import org.windlass.plugins.linearflow.surface.Fetch;

/** All that the ground does to the wind at one point, for each direction of the undisturbed wind. */
final class Exposure {
    final Fetch fetch;
    final double[] heightM = new double[Compass.DIRECTIONS];
    final double[] hillFactor = new double[Compass.DIRECTIONS];
    final double[] turningDeg = new double[Compass.DIRECTIONS];
    final double[] inflowDeg = new double[Compass.DIRECTIONS];

    /** Of hills, changes of roughness and shelter together. */
    final double[] factor = new double[Compass.DIRECTIONS];

    /** On level ground. */
    Exposure(double aboveGroundM, Fetch fetch) {
        this(aboveGroundM, fetch, Hills.Stack.LEVEL);
    }

    Exposure(double aboveGroundM, Fetch fetch, Hills.Stack hills) {
        this.fetch = fetch;
        for (int d = 0; d < Compass.DIRECTIONS; d++) {
            Bend.Effect effect = hills.at(fetch.logHeight[d]).along(-Compass.east(d), -Compass.north(d));
            heightM[d] = aboveGroundM - fetch.displacementM[d];
            hillFactor[d] = effect.factor();
            turningDeg[d] = effect.turningDeg();
            inflowDeg[d] = effect.inflowDeg();
            factor[d] = effect.factor() * fetch.roughnessFactor[d] * fetch.shelterFactor[d];
        }
    }

    /** The direction of the undisturbed wind that is turned to a given one here. */
    double undisturbedDeg(double hereDeg) {
        double undisturbedDeg = hereDeg;
        for (int pass = 0; pass < 30; pass++) {
            undisturbedDeg += (hereDeg - undisturbedDeg - Compass.between(turningDeg, undisturbedDeg)) / 2;
        }
        return undisturbedDeg;
    }

    /** What a consultant checks at a mast or a turbine, in twelve sectors. */
    Table table(FlowModel.Landmark landmark) {
        return new Table(
                        landmark.name() + ": what the ground does to the wind at "
                                + Words.plain(landmark.point().heightM()) + " m",
                        "Direction",
                        List.of(
                                new Table.Heading("Hills", "%", 1),
                                new Table.Heading("Turning", "°", 1),
                                new Table.Heading("Inflow angle", "°", 1),
                                new Table.Heading("Upwind roughness", "m", 4),
                                new Table.Heading("Roughness changes", "%", 1),
                                new Table.Heading("Displacement", "m", 1),
                                new Table.Heading("Shelter", "%", 1)),
                        IntStream.range(0, 12)
                                .map(sector -> sector * Compass.DIRECTIONS / 12)
                                .mapToObj(d -> new Table.Row(
                                        Words.plain(d * Compass.STEP_DEG) + "°",
                                        Column.of(
                                                100 * (hillFactor[d] - 1),
                                                turningDeg[d],
                                                inflowDeg[d],
                                                Math.exp(fetch.logRoughness[d]),
                                                100 * (fetch.roughnessFactor[d] - 1),
                                                fetch.displacementM[d],
                                                100 * (fetch.shelterFactor[d] - 1))))
                                .toList())
                .asDetail();
    }
}
