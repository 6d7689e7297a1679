package org.windlass.headless.batch;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.windlass.api.Column;
import org.windlass.core.risk.Spread;
import org.windlass.headless.work.Headline;

/**
 * The sum of some farms, whose errors are normal and have one correlation between every two.
 *
 * <pre>
 *   σ² = (1 − ρ) Σ σi² + ρ (Σ σi)²
 * </pre>
 */
public record Portfolio(int farms, double correlation, double ratedMw, double p50Gwh, List<Level> exceedance) {

    /** The last two are P90 with a correlation of 0 and of 1. */
    public record Level(
            int years, double sigmaPercent, double p90Gwh, double independentP90Gwh, double dependentP90Gwh) {}

    /** Of those that have a layout, over the horizons that all of them have; empty if none has. */
    static Optional<Portfolio> of(List<Headline> sites, double correlation) {
        List<Headline> farms =
                sites.stream().filter(site -> site.p50Gwh() != null).toList();
        if (farms.isEmpty()) {
            return Optional.empty();
        }
        double p50Gwh = farms.stream()
                .mapToDouble(farm -> requireNonNull(farm.p50Gwh()))
                .sum();
        List<Level> levels = farms.get(0).exceedance().stream()
                .map(Headline.Horizon::years)
                .filter(years ->
                        farms.stream().allMatch(farm -> farm.over(years).isPresent()))
                .map(years -> {
                    Column sigmasGwh = Column.generate(farms.size(), i -> sigmaGwh(farms.get(i), years));
                    double squares =
                            sigmasGwh.map(sigma -> sigma * sigma).present().sum();
                    double sum = sigmasGwh.present().sum();
                    DoubleUnaryOperator sigmaGwh = rho -> Math.sqrt((1 - rho) * squares + rho * sum * sum);
                    DoubleUnaryOperator p90Gwh =
                            rho -> Math.max(0, p50Gwh - Spread.Normal.Z90 * sigmaGwh.applyAsDouble(rho));
                    return new Level(
                            years,
                            p50Gwh > 0 ? 100 * sigmaGwh.applyAsDouble(correlation) / p50Gwh : 0,
                            p90Gwh.applyAsDouble(correlation),
                            p90Gwh.applyAsDouble(0),
                            p90Gwh.applyAsDouble(1));
                })
                .toList();
        return Optional.of(new Portfolio(
                farms.size(),
                correlation,
                farms.stream().mapToDouble(Headline::ratedMw).sum(),
                p50Gwh,
                levels));
    }

    /** That which gives the farm its own P90, even where that was simulated. */
    private static double sigmaGwh(Headline farm, int years) {
        Headline.Horizon horizon = farm.over(years).orElseThrow();
        double p50Gwh = requireNonNull(farm.p50Gwh());
        return horizon.p90Gwh() > 0
                ? Math.max(0, p50Gwh - horizon.p90Gwh()) / Spread.Normal.Z90
                : p50Gwh * horizon.sigmaPercent() / 100;
    }
}
