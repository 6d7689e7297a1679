package org.windlass.core.farm;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.windlass.api.site.PowerCurve;
import org.windlass.core.resource.FreeWind;
import org.windlass.core.resource.Resource;
import org.windlass.core.resource.SpeedBins;

/**
 * Solves the farm at the centres of bins of 1° and 0.1 m/s.
 *
 * <p>The bins are of the main resource's speed. In a flow case every other resource blows in proportion to its mean
 * speed. Each rotor then weighs the cases by its own resource, so it keeps its own rose and distribution.
 */
final class StationarySweep implements PowerSums.Sweep {
    private final Farm farm;
    private final Map<Resource, Double> strengths;
    private final SpeedBins bins;
    private final double[] centresMs;
    private final FarmSolver solver;

    private StationarySweep(Farm farm, Map<Resource, Double> strengths, SpeedBins bins) {
        this.farm = farm;
        this.strengths = strengths;
        this.bins = bins;
        centresMs = IntStream.range(0, bins.count()).mapToDouble(bins::centreMs).toArray();
        solver = new FarmSolver(farm.rotors(), farm.wake(), centresMs);
    }

    static PowerSums sum(Farm farm) {
        double mainMs = farm.mainResource().meanSpeedMs();
        Map<Resource, Double> strengths = new LinkedHashMap<>();
        // Outside these speeds every rotor is outside its table, so there is neither power nor wake.
        DoubleSummaryStatistics running = new DoubleSummaryStatistics();
        for (int i = 0; i < farm.size(); i++) {
            FreeWind wind = farm.winds().get(i);
            double strength = strengths.computeIfAbsent(wind.resource(), resource -> resource.meanSpeedMs() / mainMs);
            List<PowerCurve.Row> rows = farm.rotors().get(i).curve().rows();
            wind.transfer().speedRatio().present().forEach(ratio -> {
                running.accept(rows.get(0).speedMs() / (strength * ratio));
                running.accept(rows.get(rows.size() - 1).speedMs() / (strength * ratio));
            });
        }
        SpeedBins bins = SpeedBins.covering(running.getMin(), running.getMax());
        return PowerSums.overCompass(farm.size(), () -> new StationarySweep(farm, strengths, bins));
    }

    @Override
    public void add(int degree, PowerSums sums) {
        Map<Resource, List<double[]>> shares = new HashMap<>();
        strengths.forEach((resource, strength) -> shares.put(
                resource,
                WindLevel.ALL.stream()
                        .map(level -> resource.shares(degree, bins, level.factor / strength))
                        .toList()));
        if (shares.values().stream()
                .flatMap(List::stream)
                .flatMapToDouble(Arrays::stream)
                .allMatch(share -> share == 0)) {
            return;
        }
        double directionDeg = degree + 0.5;
        double[] ratios = farm.winds().stream()
                .mapToDouble(wind -> requireNonNull(strengths.get(wind.resource()))
                        * wind.transfer().speedRatioAt(directionDeg))
                .toArray();
        solver.solve(farm.wakeDirectionDeg(directionDeg), ratios);
        double[] freeKw = new double[centresMs.length];
        double[] wakedKw = new double[centresMs.length];
        for (int rotor = 0; rotor < ratios.length; rotor++) {
            PowerCurve curve = farm.rotors().get(rotor).curve();
            for (int bin = 0; bin < centresMs.length; bin++) {
                freeKw[bin] = curve.powerKw(ratios[rotor] * centresMs[bin]);
                wakedKw[bin] = curve.powerKw(solver.speedMs(rotor, bin));
            }
            List<double[]> own =
                    requireNonNull(shares.get(farm.winds().get(rotor).resource()));
            for (int level = 0; level < own.size(); level++) {
                sums.add(WindLevel.ALL.get(level), rotor, dot(own.get(level), freeKw), dot(own.get(level), wakedKw));
            }
        }
    }

    private static double dot(double[] shares, double[] values) {
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += shares[i] * values[i];
        }
        return sum;
    }
}
