package org.windlass.core.resource;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.windlass.api.results.Results;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.Wind;
import org.windlass.api.wind.WindClimate;

/** Sector Weibull distributions. Within a sector every direction has the same distribution and the same frequency. */
final class ClimateResource implements Resource {
    private final WindClimate climate;
    private final double widthDeg;

    ClimateResource(WindClimate climate) {
        this.climate = climate;
        widthDeg = 360.0 / climate.sectors().size();
    }

    @Override
    public Wind wind() {
        return climate;
    }

    @Override
    public double moment(FlowModel.Transfer transfer, int order) {
        return mean(transfer, speed -> momentOf(speed, order));
    }

    @Override
    public double meanPowerKw(FlowModel.Transfer transfer, PowerCurve curve, double factor) {
        return mean(transfer, speed -> meanPowerKw(speed.scaled(factor), curve));
    }

    @Override
    public double[] shares(int degree, SpeedBins bins, double factor) {
        double[] shares = new double[bins.count()];
        for (int s = 0; s < climate.sectors().size(); s++) {
            double frequency = frequencyWithin(s, degree, 1);
            if (frequency > 0) {
                Weibull speed = climate.sectors().get(s).speed().scaled(factor);
                double below = speed.below(bins.lowerMs(0));
                for (int bin = 0; bin < shares.length; bin++) {
                    double next = speed.below(bins.lowerMs(bin + 1));
                    shares[bin] += frequency * (next - below);
                    below = next;
                }
            }
        }
        return shares;
    }

    @Override
    public List<Results.RoseSector> rose() {
        return IntStream.range(0, climate.sectors().size())
                .mapToObj(s -> {
                    WindClimate.Sector sector = climate.sectors().get(s);
                    return new Results.RoseSector(
                            Directions.normalise(centreDeg(s)),
                            100 * sector.frequency(),
                            sector.frequency() > 0 ? momentOf(sector.speed(), 1) : null);
                })
                .toList();
    }

    private double mean(FlowModel.Transfer transfer, ToDoubleFunction<Weibull> expectation) {
        Sectors parts = new Sectors(transfer.speedRatio().size());
        double sum = 0;
        for (int s = 0; s < climate.sectors().size(); s++) {
            for (int part = 0; part < parts.count(); part++) {
                double frequency = frequencyWithin(s, parts.centreDeg(part) - parts.widthDeg() / 2, parts.widthDeg());
                if (frequency > 0) {
                    sum += frequency
                            * expectation.applyAsDouble(climate.sectors()
                                    .get(s)
                                    .speed()
                                    .scaled(transfer.speedRatio().get(part)));
                }
            }
        }
        return sum;
    }

    private double centreDeg(int sector) {
        return climate.firstCentreDeg() + sector * widthDeg;
    }

    /** The part of a sector's frequency that falls in an arc. The arc may run past north, and enter the sector twice. */
    private double frequencyWithin(int sector, double fromDeg, double arcDeg) {
        double start = Directions.normalise(fromDeg - (centreDeg(sector) - widthDeg / 2));
        double sharedDeg = Math.max(0, Math.min(start + arcDeg, widthDeg) - start)
                + Math.max(0, Math.min(start + arcDeg - 360, widthDeg));
        return climate.sectors().get(sector).frequency() * sharedDeg / widthDeg;
    }

    private static double momentOf(Weibull speed, int order) {
        return Math.pow(speed.scaleMs(), order) * Gamma.gamma(1 + order / speed.shape());
    }

    /** Exact for a curve that is linear between its rows: the partial mean of a Weibull is an incomplete gamma. */
    private static double meanPowerKw(Weibull speed, PowerCurve curve) {
        double meanMs = momentOf(speed, 1);
        double sum = 0;
        for (int i = 1; i < curve.rows().size(); i++) {
            PowerCurve.Row low = curve.rows().get(i - 1);
            PowerCurve.Row high = curve.rows().get(i);
            double share = speed.below(high.speedMs()) - speed.below(low.speedMs());
            if (share > 0) {
                double withinMs =
                        meanMs * (partialMean(speed, high.speedMs()) - partialMean(speed, low.speedMs())) / share;
                double along = (withinMs - low.speedMs()) / (high.speedMs() - low.speedMs());
                sum += share * (low.powerKw() + Math.max(0, Math.min(1, along)) * (high.powerKw() - low.powerKw()));
            }
        }
        return sum;
    }

    /** The share of the mean speed that comes from below a speed. */
    private static double partialMean(Weibull speed, double belowMs) {
        return Gamma.regularizedGammaP(
                1 + 1 / speed.shape(), Math.min(1000, Math.pow(belowMs / speed.scaleMs(), speed.shape())));
    }
}
