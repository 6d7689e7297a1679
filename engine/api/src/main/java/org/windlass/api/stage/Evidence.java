package org.windlass.api.stage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;

/**
 * What the result rests on.
 *
 * @param points one for each mast that counts at each turbine, or at each probe where there is no layout
 * @param sensitivity the relative change of energy, with wakes, per relative change of speed; null without a layout
 * @param crossPredictions of each mast with records by each other
 */
public record Evidence(List<AtPoint> points, @Nullable Double sensitivity, List<CrossPrediction> crossPredictions) {
    /**
     * What one mast says of one point.
     *
     * @param fromAtlas whether the mast is a generalised wind climate
     * @param heightTest null if the mast's profile was not tested
     * @param losses null at a probe
     */
    public record AtPoint(
            Way way,
            boolean fromAtlas,
            History history,
            ProfileModel.@Nullable HeightTest heightTest,
            @Nullable Losses losses) {}

    /**
     * The way from a mast to a point.
     *
     * @param distanceM along the ground
     * @param riseM of the ground, from the mast's foot to that of the point
     * @param rixPercent the greater of the two ends' shares of steep ground, from 0 to 100
     * @param heightM of the point above the ground
     * @param heightGapM from the nearest height that has a speed to that, as a mean over the records; negative if that is mostly downwards
     */
    public record Way(double distanceM, double riseM, double rixPercent, double heightM, double heightGapM) {}

    /**
     * What a turbine loses, each as a share of the energy before it.
     *
     * @param wakes with blockage and neighbours
     * @param others one for each of the project's losses; 0 for a cap, which has no error of its own
     */
    public record Losses(double wakes, Column others) {}

    /**
     * One mast's top, predicted from another as a turbine would be.
     *
     * @param error of the mean speed, as a fraction
     */
    public record CrossPrediction(String from, String to, double distanceM, double error) {}

    /**
     * The period that a mast's long-term wind stands for.
     *
     * @param years the length of its records that count; null for a ready climate, which does not say
     * @param seasonalImbalance the length of the mean of its records' places on the circle of the year: 0 if all
     *     seasons count alike, 2/π for half a year, and 1 for a moment
     * @param variability standard deviation over mean of its annual mean speeds; null with too few whole years
     * @param correction null where the measured period stands uncorrected
     */
    public record History(
            @Nullable Double years,
            double seasonalImbalance,
            @Nullable Double variability,
            @Nullable Correction correction) {}

    /**
     * How well a mast is tied to its reference.
     *
     * @param correlation Pearson's r of the concurrent speeds
     * @param windIndex the reference's mean speed in the concurrent records over its long-term mean
     * @param seasonalImbalance of the concurrent records, as in {@link History}; 0 if they hold every month
     * @param drift the share by which the long-term speed is off if the reference's trend or step is false; 0 without either
     * @param refits null if the method cannot do without some part of the campaign
     */
    public record Correction(
            double correlation,
            double windIndex,
            double concurrentYears,
            double seasonalImbalance,
            double drift,
            @Nullable Refits refits) {}

    /**
     * How the long-term wind changes, as a fraction, when each part of the campaign is left out of the fit in turn.
     *
     * @param ofEnergy that of one turbine without wakes
     *
     */
    public record Refits(Column ofSpeed, Column ofEnergy) {}

    public Evidence {
        points = List.copyOf(points);
        crossPredictions = List.copyOf(crossPredictions);
    }

    /** A value for each point. */
    public Column each(ToDoubleFunction<AtPoint> value) {
        return Column.generate(points.size(), i -> value.applyAsDouble(points.get(i)));
    }
}
