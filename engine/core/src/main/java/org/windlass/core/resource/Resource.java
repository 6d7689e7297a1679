package org.windlass.core.resource;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.windlass.api.Column;
import org.windlass.api.results.Results;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.Wind;
import org.windlass.api.wind.WindClimate;
import org.windlass.api.wind.WindSeries;
import org.windlass.core.cache.Fingerprinted;

/** The long-term wind at one height of a mast. Each mean is taken after a transfer to another point. */
public sealed interface Resource extends Fingerprinted permits SeriesResource, ClimateResource {
    static Resource of(Wind wind) {
        return wind instanceof WindSeries series ? new SeriesResource(series) : new ClimateResource((WindClimate) wind);
    }

    Wind wind();

    @Override
    default Object fingerprint() {
        return wind();
    }

    /** An equal one that counts as another, as the solver groups rotors by their resource. It shares whatever is slow to make. */
    default Resource twin() {
        return of(wind());
    }

    /** The mean of the speed raised to a power. */
    double moment(FlowModel.Transfer transfer, int order);

    /** The mean power without any binning, if every speed were greater by a factor. */
    double meanPowerKw(FlowModel.Transfer transfer, PowerCurve curve, double factor);

    /** For a degree, the share of all time with the wind from there to one more, and speed × factor in each bin. Threads may share it. */
    IntFunction<double[]> shares(SpeedBins bins, double factor);

    /** Empty where no direction was measured. */
    List<Results.RoseSector> rose();

    /** The wind after a transfer to a height, in bins of 1 m/s. */
    default WindClimate binned(FlowModel.Transfer transfer, Sectors sectors, double heightM) {
        Binning binning = new Binning(sectors);
        addTo(binning, transfer, 1);
        return binning.climate(heightM);
    }

    /** Adds the wind after a transfer, as a share of all time. */
    void addTo(Binning binning, FlowModel.Transfer transfer, double share);

    /** For each of some equal arcs from north, its part of the mean of the speed raised to a power. */
    double[] arcMoments(int arcs, int order);

    /** For each of some equal arcs from north, the share of all time in each bin. */
    double[][] arcShares(int arcs, SpeedBins bins);

    /** The mean speed in each of twelve sectors. One with hardly any wind takes the mean of all. */
    default Column sectorMeansMs() {
        int arcs = 2 * Sectors.TWELVE.count();
        double[] times = arcMoments(arcs, 0);
        double[] speeds = arcMoments(arcs, 1);
        return Column.generate(arcs / 2, sector -> {
            int before = Math.floorMod(2 * sector - 1, arcs);
            double speed = speeds[before] + speeds[2 * sector];
            return speed > 1e-2
                    ? speed / (times[before] + times[2 * sector])
                    : Arrays.stream(speeds).sum();
        });
    }

    default double meanSpeedMs() {
        return moment(FlowModel.Transfer.NONE, 1);
    }
}
