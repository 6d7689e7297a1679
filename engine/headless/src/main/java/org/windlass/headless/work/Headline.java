package org.windlass.headless.work;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.windlass.api.results.Finding;
import org.windlass.api.results.MeterCheck;
import org.windlass.api.results.Results;
import org.windlass.api.stage.UncertaintyModel;
import org.windlass.report.Report;

/**
 * The figures of an assessment that stand in a table of many.
 *
 * @param p50Gwh null without a layout
 * @param meanSpeedMs the mean over the turbines, or else the probes, or else the masts
 * @param uncertainty by source, over {@link #YEARS}, as a share of energy; without a layout, of speed
 * @param errorPercent with {@code errorSigmas}, of P50 against the meters; null without any
 */
public record Headline(
        String name,
        @Nullable Double p50Gwh,
        double ratedMw,
        double meanSpeedMs,
        List<Horizon> exceedance,
        List<Term> uncertainty,
        @Nullable Double errorPercent,
        @Nullable Double errorSigmas,
        List<String> warnings)
        implements Serializable {
    /** The horizon that tables show. */
    public static final int YEARS = Report.YEARS;

    public record Horizon(int years, double sigmaPercent, double p90Gwh) implements Serializable {}

    public record Term(String source, double percent) implements Serializable {}

    public static Headline of(Results results) {
        Results.Energy energy = results.energy();
        Optional<MeterCheck> farm = results.metered().stream()
                .filter(meter -> meter.turbine() == null)
                .findFirst();
        List<MeterCheck> meters = farm.map(List::of).orElse(results.metered());
        return new Headline(
                results.name(),
                energy == null ? null : energy.p50Gwh(),
                energy == null ? 0 : energy.ratedMw(),
                results.turbines().stream()
                        .mapToDouble(Results.TurbineResult::meanSpeedMs)
                        .average()
                        .orElseGet(() -> results.probes().stream()
                                .mapToDouble(Results.ProbeResult::meanSpeedMs)
                                .average()
                                .orElseGet(() -> results.masts().stream()
                                        .mapToDouble(Results.MastResult::meanSpeedMs)
                                        .average()
                                        .orElseThrow())),
                results.exceedance().stream()
                        .map(level -> new Horizon(level.years(), level.sigmaPercent(), level.p90Gwh()))
                        .toList(),
                terms(results),
                meters.isEmpty()
                        ? null
                        : 100
                                * (meters.stream()
                                                        .mapToDouble(MeterCheck::p50Gwh)
                                                        .sum()
                                                / meters.stream()
                                                        .mapToDouble(MeterCheck::normalisedGwh)
                                                        .sum()
                                        - 1),
                farm.map(MeterCheck::errorSigmas).orElse(null),
                results.findings().stream()
                        .filter(finding -> finding.level() == Finding.Level.WARNING)
                        .map(Finding::message)
                        .toList());
    }

    public Optional<Horizon> over(int years) {
        return exceedance.stream().filter(horizon -> horizon.years() == years).findFirst();
    }

    /** P90 over {@link #YEARS}; null without a layout. */
    public @Nullable Double p90Gwh() {
        return p90Gwh(YEARS);
    }

    /** Null if it has no such horizon. */
    public @Nullable Double p90Gwh(int years) {
        return over(years).map(Horizon::p90Gwh).orElse(null);
    }

    /** Over {@link #YEARS}; null if there is no term. */
    public @Nullable Double sigmaPercent() {
        return over(YEARS).map(Horizon::sigmaPercent).orElse(percentOf(source -> true));
    }

    /** The root of the squares of some sources; null if there is none. */
    public @Nullable Double percentOf(Predicate<String> sources) {
        double[] percents = uncertainty.stream()
                .filter(term -> sources.test(term.source()))
                .mapToDouble(Term::percent)
                .toArray();
        return percents.length == 0 ? null : Arrays.stream(percents).reduce(0, Math::hypot);
    }

    private static List<Term> terms(Results results) {
        Results.Energy energy = results.energy();
        Map<String, Double> percents = new LinkedHashMap<>();
        for (Results.Uncertainty term : results.uncertainty()) {
            boolean ofSpeed = term.of() == UncertaintyModel.Of.SPEED;
            if ((term.years() == null || term.years() == YEARS) && (ofSpeed || energy != null)) {
                percents.merge(
                        term.source(),
                        Math.abs(term.percent() * (ofSpeed && energy != null ? energy.sensitivity() : 1)),
                        Math::hypot);
            }
        }
        return percents.entrySet().stream()
                .map(term -> new Term(term.getKey(), term.getValue()))
                .toList();
    }
}
