package org.windlass.api.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Chart;
import org.windlass.api.Column;
import org.windlass.api.Table;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.UncertaintyModel;

/**
 * The outcome of an assessment.
 *
 * @param format the version of this structure
 * @param energy null without a layout
 * @param trail one for each {@link Link}, in order; empty without a layout
 * @param losses the wakes first; their energies add up from gross to P50
 * @param combination a sentence on how the terms of uncertainty became the exceedance; null without a layout
 * @param improvements the greatest gain first
 * @param breakdown null without a layout
 * @param siteConditions in the layout's order; empty unless they were screened
 * @param metered one for each meter
 */
public record Results(
        int format,
        String name,
        @Nullable Energy energy,
        List<Exceedance> exceedance,
        List<TurbineResult> turbines,
        List<ProbeResult> probes,
        List<MastResult> masts,
        List<MapResult> maps,
        List<FlowCase> flowCases,
        List<Milestone> trail,
        List<Loss> losses,
        List<Uncertainty> uncertainty,
        @Nullable String combination,
        List<Improvement> improvements,
        @Nullable Breakdown breakdown,
        List<SiteConditions> siteConditions,
        List<MeterCheck> metered,
        List<Finding> findings,
        List<Assumption> assumptions,
        List<StageTable> tables,
        List<StageChart> charts,
        Provenance provenance) {

    /**
     * The farm's energy.
     *
     * @param capacityFactorPercent with {@code fullLoadHours}, of P50
     * @param operatingSharePercent the mean of the turbines'
     * @param sensitivity the relative change of energy, with wakes, per relative change of speed
     */
    public record Energy(
            double grossGwh,
            double afterWakesGwh,
            double p50Gwh,
            double ratedMw,
            double capacityFactorPercent,
            double fullLoadHours,
            double operatingSharePercent,
            double sensitivity) {}

    /**
     * The mean annual energy over a number of years that is exceeded with 75, 90 and 99 % probability.
     *
     * @param modelSpecificPercent with {@code siteSpecificPercent}, the standard deviation of that group's terms alone
     * @param levels the further ones that the project asks for
     */
    public record Exceedance(
            int years,
            double sigmaPercent,
            double modelSpecificPercent,
            double siteSpecificPercent,
            double p75Gwh,
            double p90Gwh,
            double p99Gwh,
            List<Level> levels) {}

    /** The energy that is exceeded with some probability. */
    public record Level(double percent, double gwh) {}

    /** What a further measurement would add to P90 over ten years, if it left P50 as it is, by the root of squares. */
    public record Improvement(String measure, double gainGwh) {}

    /** One turbine. Its mean speed is that of the long-term free stream at its hub.
     *
     * @param elevationM of the ground, above sea level
     * @param rixPercent the share of the ground within 3.5 km that is steeper than 30 %
     * @param deltaRixPercent that less the RIX of its masts
     * @param capacityFactorPercent with {@code fullLoadHours}, of P50
     * @param operatingSharePercent of the time with a free wind between cut-in and cut-out
     * @param lossesGwh one for each of the farm's losses
     * @param uncertaintyPercent one for each of the farm's terms
     * @param sigmaPercent with {@code p90Gwh}, one for each of the farm's horizons
     */
    public record TurbineResult(
            String name,
            String type,
            double xM,
            double yM,
            double elevationM,
            double rixPercent,
            double deltaRixPercent,
            double hubHeightM,
            double rotorDiameterM,
            double meanSpeedMs,
            double airDensityKgM3,
            double grossGwh,
            double afterWakesGwh,
            double p50Gwh,
            double capacityFactorPercent,
            double fullLoadHours,
            double operatingSharePercent,
            double sensitivity,
            Column lossesGwh,
            Column uncertaintyPercent,
            Column sigmaPercent,
            Column p90Gwh) {}

    /** The long-term free stream at one point. Its ground is described as that of a {@link TurbineResult}. */
    public record ProbeResult(
            String name,
            double xM,
            double yM,
            double elevationM,
            double rixPercent,
            double deltaRixPercent,
            double heightM,
            double meanSpeedMs,
            double airDensityKgM3,
            double powerDensityWM2) {}

    /**
     * The long-term wind at a mast, at the height that most of its turbines and probes have.
     *
     * @param reference the one that corrected it, if any
     */
    public record MastResult(
            String name,
            double xM,
            double yM,
            double elevationM,
            double rixPercent,
            double heightM,
            double meanSpeedMs,
            @Nullable String reference,
            List<RoseSector> rose) {}

    /**
     * The range of the mean speed on a resource map.
     *
     * @param nodes those that have a wind
     * @param turbineType that whose energy is mapped, if any
     */
    public record MapResult(
            String name,
            double heightM,
            double cellM,
            int nodes,
            double leastSpeedMs,
            double meanSpeedMs,
            double greatestSpeedMs,
            @Nullable String turbineType) {}

    /**
     * The farm in a steady wind, with its existing neighbours. The lists follow the layout.
     *
     * @param speedMs with {@code directionDeg}, the free wind at the mast
     * @param widthDeg of the directions over which it is a mean
     * @param freePowerKw the farm's power without wakes
     */
    public record FlowCase(
            double directionDeg,
            double speedMs,
            double widthDeg,
            double freePowerKw,
            double powerKw,
            List<Double> speedsMs,
            List<Double> powersKw) {}

    /** The links of the chain from the turbines to P50. Up to the flow, the power curves are those for standard air. */
    public enum Link {
        /** In a Rayleigh distribution with a mean of 7 m/s. */
        TURBINES,
        /** In the wind at the top of their masts, as it was read. */
        MEASUREMENT,
        /** The same after cleaning, filling and the choice of a year or a height. */
        CLEANING,
        /** At hub height, still over the measured period. */
        PROFILE,
        LONG_TERM,
        /** At the turbines' own places. */
        FLOW,
        /** In the site's air, and at the rotor-equivalent speed if that is asked for: the gross energy. */
        AIR_DENSITY,
        WAKES,
        LOSSES
    }

    /** The mean free speed over all turbines, and the farm's energy, if the calculation stopped after a link. */
    public record Milestone(Link after, double meanSpeedMs, double gwh) {}

    /** One sector of a wind rose. Its mean speed is null if it has no wind. */
    public record RoseSector(
            double centreDeg,
            double frequencyPercent,
            @Nullable Double meanSpeedMs) {}

    /** One loss. Its percent is of the energy that the losses before it left, or of the gross energy if the project adds them. */
    public record Loss(String name, LossCategory category, double percent, double gwh) {}

    /**
     * One standard deviation.
     *
     * @param years the horizon, for a term that depends on it
     * @param origin why it has its size
     */
    public record Uncertainty(
            String name,
            String source,
            UncertaintyModel.Of of,
            double percent,
            @Nullable Integer years,
            UncertaintyModel.Group group,
            UncertaintyModel.Basis basis,
            String origin) {}

    /** A value that was taken because the project or the data did not give it. */
    public record Assumption(Stage stage, String message) {}

    public record StageTable(Stage stage, Table table) {}

    public record StageChart(Stage stage, Chart chart) {}
}
