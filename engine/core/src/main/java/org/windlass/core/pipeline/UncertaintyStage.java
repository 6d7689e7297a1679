package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.results.Results;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.UncertaintyModel;
import org.windlass.core.project.ExceedanceOptions;
import org.windlass.core.risk.Budget;
import org.windlass.core.risk.Exceedances;
import org.windlass.core.risk.MonteCarlo;
import org.windlass.core.risk.Term;

/** The terms of uncertainty at the turbines, or else at the probes. */
final class UncertaintyStage {
    private static final double MOST_USUAL_PERCENT = 25;
    private static final int MOST_FOR_IMPROVEMENTS = 100;

    private final Site site;
    private final List<Spot> spots;
    private final Testimony testimony;
    private final Budget budget;
    private final Set<String> idle;
    private final Findings findings;
    private final List<Integer> horizons;

    /** {@code chain} and {@code sensitivity} are null for probes. */
    UncertaintyStage(
            Site site,
            List<Spot> spots,
            @Nullable LossChain chain,
            @Nullable Double sensitivity,
            List<Evidence.CrossPrediction> crossPredictions,
            Findings findings) {
        this.site = site;
        this.spots = spots;
        this.findings = findings;
        horizons = site.project().exceedance().horizons();
        testimony = new Testimony(
                IntStream.range(0, spots.size())
                        .mapToObj(i -> {
                            Evidence.Losses losses = chain == null ? null : chain.shares(i);
                            return spots.get(i)
                                    .counting()
                                    .map(share -> new Testimony.Witness(
                                            share.weight(),
                                            share.mast().evidence(spots.get(i).point(), losses)))
                                    .toList();
                        })
                        .toList(),
                chain == null ? Column.constant(spots.size(), 1) : chain.p50Gwh(),
                sensitivity,
                crossPredictions);
        if (!site.project().terrain().isMapped()) {
            findings.assumption("The project has no map of its terrain, so the rules of uncertainty take it as flat.");
        }
        UncertaintyTerms.Gathered gathered = UncertaintyTerms.gather(site.project(), testimony, findings);
        idle = gathered.idle();
        budget = new Budget(
                gathered.terms(),
                chain == null ? List.of() : site.project().exceedance().correlations());
    }

    Budget budget() {
        return budget;
    }

    /** The keys of the default terms that count for nothing here. */
    Set<String> idle() {
        return idle;
    }

    /** A term that depends on the horizon appears once for each. */
    List<Results.Uncertainty> terms() {
        List<Results.Uncertainty> rows = new ArrayList<>();
        for (Term term : budget.terms()) {
            UncertaintyModel.Label label = term.label();
            for (int years : horizons(term)) {
                rows.add(new Results.Uncertainty(
                        label.name(),
                        label.source(),
                        term.of(),
                        100 * term.farm() * term.share(years),
                        term.perYear() ? years : null,
                        label.group(),
                        label.basis(),
                        label.origin()));
            }
        }
        return List.copyOf(rows);
    }

    /** In the order of {@link #terms}. */
    Column percents(int turbine) {
        DoubleStream.Builder percents = DoubleStream.builder();
        for (Term term : budget.terms()) {
            for (int years : horizons(term)) {
                percents.add(100 * term.byPoint().get(turbine) * term.share(years));
            }
        }
        return Column.of(percents.build().toArray());
    }

    /** {@code p50Gwh} gives each turbine's if every speed is greater by a factor. */
    Exceedances exceedances(DoubleFunction<Column> p50Gwh) {
        ExceedanceOptions options = site.project().exceedance();
        double sigmaPercent = 100 * budget.sigma(Budget.FARM, 1, requireNonNull(testimony.sensitivity()), null);
        if (sigmaPercent > MOST_USUAL_PERCENT) {
            findings.warning(
                    "The uncertainty of one year's energy is " + Words.fixed(sigmaPercent, 1)
                            + " %. Above 25 % the normal distribution is a poor guide, and P90 and P99 mean little. Reduce the largest terms.");
        }
        return new Exceedances(
                budget,
                options,
                options.combine() == ExceedanceOptions.Combination.MONTE_CARLO
                        ? new MonteCarlo(budget, options.draws(), options.seed(), spots.size(), p50Gwh)
                        : null);
    }

    List<Results.Improvement> improvements() {
        int count = Math.min(spots.size(), MOST_FOR_IMPROVEMENTS);
        List<Integer> some = IntStream.range(0, count)
                .mapToObj(i -> i * spots.size() / count)
                .toList();
        Testimony sample = new Testimony(
                some.stream().map(testimony.masts()::get).toList(),
                Column.generate(count, i -> testimony.weights().get(some.get(i))),
                testimony.sensitivity(),
                testimony.crossPredictions());
        return new Improvements(
                        site,
                        some.stream().map(spots::get).toList(),
                        sample,
                        count == spots.size()
                                ? budget
                                : budget.with(UncertaintyTerms.gather(site.project(), sample, Findings.NONE)
                                        .terms()),
                        testimony.weights().present().sum())
                .ranked();
    }

    private List<Integer> horizons(Term term) {
        return term.perYear() ? horizons : List.of(1);
    }
}
