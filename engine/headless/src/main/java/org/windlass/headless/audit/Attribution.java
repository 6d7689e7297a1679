package org.windlass.headless.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.windlass.api.Words;
import org.windlass.api.results.Results;

/**
 * Splits the change between two yields among the stages. P50 is a product of one factor for each stage, and P90 has one more for the uncertainty.
 * A stage's part is the logarithm of the change of its factor, times the logarithmic mean of the two totals. The parts add up without a rest, do not
 * depend on the order of the stages, and only change their signs if the two results change places.
 *
 * @param years the horizons of P90 that both have
 * @param stages with the uncertainty last
 * @param losses the parts of the wakes and the losses again, item by item
 * @see "Ang (2005), The LMDI approach to decomposition analysis: a practical guide, Energy Policy 33, 867-871"
 */
public record Attribution(List<Integer> years, Part before, Part after, List<Part> stages, List<Part> losses) {
    /** Stands for no energy, which has no logarithm. */
    private static final double LEAST_GWH = 1e-30;

    /** A change that is smaller is rounding. */
    private static final double SAME = 1e-11;

    /** {@code p90Gwh} has one for each horizon. */
    public record Part(String name, double p50Gwh, List<Double> p90Gwh) {}

    record Loss(String name, double gwh) {}

    /** {@code trail} has a milestone for each link. */
    record Yield(List<Results.Milestone> trail, List<Loss> losses, Map<Integer, Double> p90Gwh) {
        double p50Gwh() {
            return trail.get(trail.size() - 1).gwh();
        }

        double p90Gwh(int years) {
            return requireNonNull(p90Gwh.get(years));
        }
    }

    static Attribution of(Yield one, Yield other) {
        List<Integer> years = one.p90Gwh().keySet().stream()
                .filter(other.p90Gwh()::containsKey)
                .toList();
        BiFunction<String, Double, Part> part = (name, logarithm) -> new Part(
                name,
                share(logarithm, one.p50Gwh(), other.p50Gwh()),
                years.stream()
                        .map(horizon -> share(logarithm, one.p90Gwh(horizon), other.p90Gwh(horizon)))
                        .toList());
        List<Part> stages = new ArrayList<>();
        double[] logarithms = logarithms(one.trail(), other.trail());
        for (int i = 0; i < logarithms.length; i++) {
            stages.add(part.apply(Words.keyword(one.trail().get(i).after()), logarithms[i]));
        }
        stages.add(new Part(
                "uncertainty",
                0,
                years.stream()
                        .map(horizon -> share(
                                logRatio(one.p90Gwh(horizon), other.p90Gwh(horizon))
                                        - logRatio(one.p50Gwh(), other.p50Gwh()),
                                one.p90Gwh(horizon),
                                other.p90Gwh(horizon)))
                        .toList()));
        Map<String, Double> before = lossFactors(one);
        Map<String, Double> after = lossFactors(other);
        return new Attribution(
                years,
                new Part("before", one.p50Gwh(), years.stream().map(one::p90Gwh).toList()),
                new Part(
                        "after",
                        other.p50Gwh(),
                        years.stream().map(other::p90Gwh).toList()),
                stages,
                Stream.concat(before.keySet().stream(), after.keySet().stream())
                        .distinct()
                        .map(name -> part.apply(name, after.getOrDefault(name, 0.0) - before.getOrDefault(name, 0.0)))
                        .toList());
    }

    /** As long as the wind is the same in both, all that differs is the turbines' doing. */
    private static double[] logarithms(List<Results.Milestone> one, List<Results.Milestone> other) {
        int same = 0;
        while (one.get(same).after() != Results.Link.FLOW
                && Math.abs(logRatio(
                                one.get(same + 1).meanSpeedMs(),
                                other.get(same + 1).meanSpeedMs()))
                        < SAME) {
            same++;
        }
        IntToDoubleFunction upTo = i -> logRatio(one.get(i).gwh(), other.get(i).gwh());
        double[] logarithms = new double[one.size()];
        logarithms[0] = upTo.applyAsDouble(same);
        for (int i = same + 1; i < logarithms.length; i++) {
            logarithms[i] = upTo.applyAsDouble(i) - upTo.applyAsDouble(i - 1);
        }
        return logarithms;
    }

    /** The logarithm of what each loss leaves, by its name. */
    private static Map<String, Double> lossFactors(Yield yield) {
        Map<String, Double> factors = new LinkedHashMap<>();
        double afterGwh = yield.p50Gwh();
        double[] logarithms = new double[yield.losses().size()];
        for (int i = logarithms.length - 1; i >= 0; i--) {
            double beforeGwh = afterGwh + yield.losses().get(i).gwh();
            logarithms[i] = logRatio(beforeGwh, afterGwh);
            afterGwh = beforeGwh;
        }
        for (int i = 0; i < logarithms.length; i++) {
            factors.merge(yield.losses().get(i).name(), logarithms[i], Double::sum);
        }
        return factors;
    }

    private static double share(double logarithm, double beforeGwh, double afterGwh) {
        double whole = logRatio(beforeGwh, afterGwh);
        return Math.abs(logarithm) < 1e-13
                ? 0
                : logarithm * (Math.abs(whole) < 1e-7 ? (beforeGwh + afterGwh) / 2 : (afterGwh - beforeGwh) / whole);
    }

    private static double logRatio(double before, double after) {
        return Math.log(Math.max(LEAST_GWH, after) / Math.max(LEAST_GWH, before));
    }
}
