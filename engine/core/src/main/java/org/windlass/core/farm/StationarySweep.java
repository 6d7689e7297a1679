package org.windlass.core.farm;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.wind.Sectors;
import org.windlass.core.resource.Resource;
import org.windlass.core.resource.SeriesResource;
import org.windlass.core.resource.SpeedBins;

/**
 * Solves the farm at the centre of each degree, for some {@link SpeedNodes}.
 *
 * <p>The speeds are the main resource's. Each rotor weighs the cases by its own resource, so it keeps its own rose and distribution.
 */
final class StationarySweep implements PowerSums.Sweep {
    /** A small farm costs little, and its few wakes change most from degree to degree. */
    private static final int MOST_SOLVED_IN_FULL = 25;

    /** More curves than this differ by their air alone. */
    private static final int MOST_TRIAL_CURVES = 20;

    /** What all threads share. {@code shares} gives, for each resource and level of the wind, the bins of a degree. */
    private record Plan(
            Farm farm,
            Duties duties,
            Map<Resource, Column> strengths,
            SpeedNodes nodes,
            Map<Resource, List<IntFunction<double[]>>> shares,
            boolean sumsFree) {}

    private final Plan plan;
    private final CaseBlock block;
    private final double[][] weights;

    private StationarySweep(Plan plan) {
        this.plan = plan;
        block = new CaseBlock(plan.farm(), plan.duties(), plan.nodes().most());
        weights = new double[plan.duties().all.size() * WindLevel.ALL.size()][];
    }

    /** With a step, the farm is solved at all its multiples. Without, the bins are of 0.1 m/s, and the free power is not summed. */
    static PowerSums sum(Farm farm, Duties duties, @Nullable Double stepMs) {
        Map<Resource, Column> strengths = farm.strengths();
        // Outside these speeds every rotor is outside its table, so there is neither power nor wake.
        DoubleSummaryStatistics running = new DoubleSummaryStatistics();
        for (Duties.Duty duty : duties.all) {
            DoubleSummaryStatistics strength =
                    requireNonNull(strengths.get(duty.wind().resource())).summary();
            DoubleSummaryStatistics ratios = duty.wind().transfer().speedRatio().summary();
            List<PowerCurve.Row> rows = duty.curve().rows();
            running.accept(rows.get(0).speedMs() / (strength.getMax() * ratios.getMax()));
            running.accept(rows.get(rows.size() - 1).speedMs() / (strength.getMin() * ratios.getMin()));
        }
        Resource main = farm.mainResource();
        // Records that were rounded to a tenth are solved at their own speeds.
        SpeedBins bins = stepMs != null || (main instanceof SeriesResource series && series.isInTenths())
                ? SpeedBins.atMultiples(requireNonNullElse(stepMs, 0.1), running.getMin(), running.getMax())
                : SpeedBins.covering(running.getMin(), running.getMax());
        Map<Resource, List<IntFunction<double[]>>> shares = new HashMap<>();
        strengths.forEach((resource, strength) -> shares.put(
                resource,
                WindLevel.ALL.stream()
                        .map(level -> DirectionSpread.smoothed(
                                shares(resource, bins, strength.map(own -> level.factor / own)),
                                farm.wakes().directionSigmaDeg()))
                        .toList()));
        SpeedNodes nodes = stepMs != null || farm.size() <= MOST_SOLVED_IN_FULL
                ? SpeedNodes.every(bins)
                : SpeedNodes.choose(
                        bins,
                        requireNonNull(shares.get(main)).get(WindLevel.ALL.indexOf(WindLevel.ACTUAL)),
                        trials(duties, strengths));
        Plan plan = new Plan(farm, duties, strengths, nodes, shares, stepMs != null);
        return PowerSums.overCompass(farm.own(), () -> new StationarySweep(plan));
    }

    private static IntFunction<double[]> shares(Resource resource, SpeedBins bins, Column factorsBySector) {
        List<IntFunction<double[]>> bySector = factorsBySector
                .present()
                .mapToObj(factor -> resource.shares(bins, factor))
                .toList();
        Sectors sectors = new Sectors(bySector.size());
        return degree -> bySector.get(sectors.indexOf(degree + 0.5)).apply(degree);
    }

    /** Evenly picked from the farm's own, in an order that the layout's does not change. */
    private static List<SpeedNodes.Trial> trials(Duties duties, Map<Resource, Column> strengths) {
        ToDoubleFunction<Duties.Duty> ratio =
                duty -> requireNonNull(strengths.get(duty.wind().resource())).mean()
                        * duty.wind().transfer().speedRatio().mean();
        List<Duties.Duty> own = duties.own.stream()
                .sorted(Comparator.<Duties.Duty>comparingDouble(
                                duty -> duty.curve().ratedKw())
                        .thenComparingDouble(ratio)
                        .thenComparingDouble(duty -> duty.curve().airDensityKgM3()))
                .toList();
        int count = Math.min(own.size(), MOST_TRIAL_CURVES);
        return IntStream.range(0, count)
                .mapToObj(i -> own.get(i * own.size() / count))
                .map(duty -> {
                    double factor = ratio.applyAsDouble(duty);
                    return new SpeedNodes.Trial(
                            speedMs -> duty.curve().powerKw(factor * speedMs), duties.all.size() > 1);
                })
                .toList();
    }

    @Override
    public void add(int degree, PowerSums sums) {
        if (!weigh(degree)) {
            return;
        }
        double directionDeg = degree + 0.5;
        block.fill(plan.nodes().speedsMs(degree), directionDeg, plan.strengths());
        if (degree < 180) {
            block.solve(plan.duties().wakeDirectionDeg(directionDeg));
        } else {
            block.solveReversed(plan.duties().wakeDirectionDeg(directionDeg));
        }
        if (plan.sumsFree()) {
            addFree(sums);
        }
        addLosses(sums.lostKw(WindLevel.WEAKER), sums.lostKw(WindLevel.ACTUAL), sums.lostKw(WindLevel.STRONGER));
    }

    /** Sets each duty's weights, and tells whether the wind ever blows from this degree. */
    private boolean weigh(int degree) {
        Map<Resource, double[][]> byResource = new HashMap<>();
        boolean blows = false;
        for (Map.Entry<Resource, List<IntFunction<double[]>>> entry :
                plan.shares().entrySet()) {
            double[][] levels = new double[WindLevel.ALL.size()][];
            for (int level = 0; level < levels.length; level++) {
                levels[level] =
                        plan.nodes().weights(degree, entry.getValue().get(level).apply(degree));
                blows |= dot(levels[level], levels[level]) > 0;
            }
            byResource.put(entry.getKey(), levels);
        }
        for (int duty = 0; duty < plan.duties().all.size(); duty++) {
            double[][] levels = requireNonNull(
                    byResource.get(plan.duties().all.get(duty).wind().resource()));
            System.arraycopy(levels, 0, weights, duty * levels.length, levels.length);
        }
        return blows;
    }

    private void addFree(PowerSums sums) {
        int levels = WindLevel.ALL.size();
        double[] dutyKw = new double[plan.duties().own.size()];
        for (int level = 0; level < levels; level++) {
            for (int duty = 0; duty < dutyKw.length; duty++) {
                dutyKw[duty] = dot(weights[duty * levels + level], block.freeKw(duty));
            }
            double[] totalKw = sums.freeKw(WindLevel.ALL.get(level));
            for (int rotor = 0; rotor < totalKw.length; rotor++) {
                totalKw[rotor] += dutyKw[plan.duties().of(rotor)];
            }
        }
    }

    /** The three levels share one loop, so that none waits for its own last sum. */
    private void addLosses(double[] weakerKw, double[] actualKw, double[] strongerKw) {
        for (int rotor = 0; rotor < actualKw.length; rotor++) {
            int duty = plan.duties().of(rotor);
            double[] unwakedKw = block.freeKw(duty);
            double[] wakedKw = block.wakedKw(rotor);
            double[] ofWeaker = weights[3 * duty];
            double[] ofActual = weights[3 * duty + 1];
            double[] ofStronger = weights[3 * duty + 2];
            double weaker = 0;
            double actual = 0;
            double stronger = 0;
            for (int c = 0; c < ofActual.length; c++) {
                double lostKw = unwakedKw[c] - wakedKw[c];
                weaker += ofWeaker[c] * lostKw;
                actual += ofActual[c] * lostKw;
                stronger += ofStronger[c] * lostKw;
            }
            weakerKw[rotor] += weaker;
            actualKw[rotor] += actual;
            strongerKw[rotor] += stronger;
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
