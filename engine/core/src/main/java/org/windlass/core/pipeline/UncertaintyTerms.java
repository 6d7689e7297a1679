package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.results.Results;
import org.windlass.api.results.Stage;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.UncertaintyModel;
import org.windlass.core.journal.Journal;
import org.windlass.core.options.Choice;
import org.windlass.core.project.Project;
import org.windlass.core.project.UncertaintyItem;

/** Gathers the project's terms of uncertainty, and the default ones that they do not replace. */
final class UncertaintyTerms {
    private static final String NO_SOURCE = "other";

    private final Evidence evidence;
    private final Column weights;
    private final List<Results.Uncertainty> terms = new ArrayList<>();

    private UncertaintyTerms(Evidence evidence, Column weights) {
        this.evidence = evidence;
        this.weights = weights.mean() > 0 ? weights : Column.constant(weights.size(), 1);
    }

    /** {@code weights} has one value per point of the evidence. */
    static List<Results.Uncertainty> gather(Project project, Evidence evidence, Column weights, Findings findings) {
        UncertaintyTerms own = new UncertaintyTerms(evidence, weights);
        for (UncertaintyItem item : project.uncertainty()) {
            own.assess(item.method(), findings)
                    .ifPresent(
                            term -> own.add(term, requireNonNullElse(item.name(), term.name()), sourceOf(item, term)));
        }
        if (evidence.sensitivity() != null
                && own.terms.stream().noneMatch(term -> term.of() == UncertaintyModel.Of.ENERGY)) {
            findings.warning(
                    "The project gives no uncertainty of energy, such as that of the power curve, the wakes or the losses. Only that of the wind is counted, so P90 is too high. Add them under uncertainty.");
        }
        UncertaintyTerms all = new UncertaintyTerms(evidence, weights);
        for (Choice<UncertaintyModel<?>> choice : project.defaultUncertainty()) {
            // A trial learns the source, so that a term that is replaced leaves no findings.
            all.assess(choice, new Journal().at(Stage.UNCERTAINTY)).ifPresent(trial -> {
                if (own.terms.stream().anyMatch(term -> term.source().equalsIgnoreCase(trial.source()))) {
                    findings.info(
                            "The project's own term replaces the default one of the source " + trial.source() + ".");
                    if (trial.perYear() && own.terms.stream().noneMatch(term -> term.years() != null)) {
                        findings.warning("The project's term of the source " + trial.source()
                                + " is the same for every horizon, so one year's P90 is no lower than that of twenty. To change its size and keep the horizons, write method: "
                                + choice.installed().id() + " with its options.");
                    }
                } else {
                    all.assess(choice, findings).ifPresent(term -> all.add(term, term.name(), term.source()));
                }
            });
        }
        all.terms.addAll(own.terms);
        return List.copyOf(all.terms);
    }

    /** A term that has no source of its own takes its name for one: "Power curve" is power-curve. */
    private static String sourceOf(UncertaintyItem item, UncertaintyModel.Term term) {
        if (item.source() != null) {
            return item.source();
        }
        return item.name() != null && term.source().equals(NO_SOURCE)
                ? item.name().toLowerCase(Locale.ROOT).replaceAll("\\s+", "-")
                : term.source();
    }

    private Optional<UncertaintyModel.Term> assess(Choice<UncertaintyModel<?>> choice, Findings findings) {
        Optional<UncertaintyModel.Term> term = choice.call(method -> assess(method, choice, findings));
        term.map(UncertaintyModel.Term::sigmas)
                .ifPresent(sigmas -> choice.installed()
                        .require(
                                sigmas.size() == weights.size()
                                        && sigmas.present()
                                                        .filter(sigma -> sigma >= 0 && Double.isFinite(sigma))
                                                        .count()
                                                == weights.size(),
                                "a finite deviation of zero or more for each point"));
        return term;
    }

    private <O extends Record> Optional<UncertaintyModel.Term> assess(
            UncertaintyModel<O> method, Choice<?> choice, Findings findings) {
        return method.assess(evidence, choice.optionsOf(method), findings);
    }

    private void add(UncertaintyModel.Term term, String name, String source) {
        boolean uniform = term.sigmas().present().distinct().count() == 1;
        double percent = 100 * (uniform ? term.sigmas().get(0) : term.sigmas().mean(weights));
        if (term.perYear()) {
            Exceedances.HORIZONS.forEach(years ->
                    terms.add(new Results.Uncertainty(name, source, term.of(), percent / Math.sqrt(years), years)));
        } else {
            terms.add(new Results.Uncertainty(name, source, term.of(), percent, null));
        }
    }
}
