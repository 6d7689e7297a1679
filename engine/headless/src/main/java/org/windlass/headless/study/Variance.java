package org.windlass.headless.study;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Column;

/**
 * How the variance of a study's results splits among its factors.
 *
 * @param effects by factor, the result at each level that has one
 * @param variances by factor, of those effects
 * @param explained by factor; with what only combinations of factors explain, they add up to the total
 */
record Variance(List<List<Effect>> effects, Column variances, Column explained, double total) {
    private static final int PASSES = 200;

    /** {@code level} may be {@link Plan#OWN}. */
    record Effect(int level, double value) {}

    /** A scenario that has a result. */
    record Sample(List<Integer> levels, double value) {}

    /** The project's own result counts once among each factor's, and the factors are taken as independent. */
    static Variance oneAtATime(int factors, double own, List<Sample> samples) {
        List<List<Effect>> effects = IntStream.range(0, factors)
                .mapToObj(factor -> {
                    List<Effect> tried = samples.stream()
                            .filter(sample -> sample.levels().get(factor) != Plan.OWN)
                            .map(sample -> new Effect(sample.levels().get(factor), sample.value()))
                            .toList();
                    return tried.stream().anyMatch(effect -> effect.value() == own)
                            ? tried
                            : Stream.concat(Stream.of(new Effect(Plan.OWN, own)), tried.stream())
                                    .toList();
                })
                .toList();
        Column variances = Column.generate(factors, factor -> {
            Column values = Column.of(
                    effects.get(factor).stream().mapToDouble(Effect::value).toArray());
            return covariance(values, values);
        });
        return new Variance(effects, variances, variances, variances.present().sum());
    }

    /**
     * Fits a sum of one effect for each factor by least squares. A factor explains the covariance of its effect with the results. On a whole grid
     * that is the usual analysis of variance, and the fit keeps a failed scenario from tilting the others' means.
     */
    static Variance ofGrid(int factors, List<Sample> samples) {
        Column values = Column.of(samples.stream().mapToDouble(Sample::value).toArray());
        double mean = values.mean();
        double[] residuals = values.map(value -> value - mean).toArray();
        List<Map<Integer, Double>> fitted = Stream.<Map<Integer, Double>>generate(TreeMap::new)
                .limit(factors)
                .toList();
        for (int pass = 0; pass < PASSES * factors; pass++) {
            int factor = pass % factors;
            Map<Integer, Double> steps = IntStream.range(0, residuals.length)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            i -> samples.get(i).levels().get(factor), Collectors.averagingDouble(i -> residuals[i])));
            steps.forEach((level, step) -> fitted.get(factor).merge(level, step, Double::sum));
            Arrays.setAll(
                    residuals,
                    i -> residuals[i]
                            - requireNonNull(steps.get(samples.get(i).levels().get(factor))));
        }
        IntFunction<Column> effect = factor -> Column.generate(
                samples.size(),
                i -> requireNonNull(
                        fitted.get(factor).get(samples.get(i).levels().get(factor))));
        return new Variance(
                fitted.stream()
                        .map(levels -> levels.entrySet().stream()
                                .map(level -> new Effect(level.getKey(), mean + level.getValue()))
                                .toList())
                        .toList(),
                Column.generate(factors, factor -> covariance(effect.apply(factor), effect.apply(factor))),
                Column.generate(factors, factor -> covariance(effect.apply(factor), values)),
                samples.isEmpty() ? 0 : covariance(values, values));
    }

    /** Of the values as they stand, which are all that were tried and no sample of more. */
    private static double covariance(Column one, Column other) {
        double oneMean = one.mean();
        double otherMean = other.mean();
        return one.size() == 0
                ? 0
                : Column.generate(one.size(), i -> (one.get(i) - oneMean) * (other.get(i) - otherMean))
                        .mean();
    }
}
