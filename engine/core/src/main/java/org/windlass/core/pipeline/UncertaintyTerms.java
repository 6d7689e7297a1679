package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.UncertaintyModel;
import org.windlass.core.project.Project;
import org.windlass.core.project.UncertaintyItem;
import org.windlass.core.risk.Term;
import org.windlass.host.options.Choice;

/** Gathers the project's terms of uncertainty, and the default ones that they do not replace. */
final class UncertaintyTerms {
    private static final String NO_SOURCE = "other";

    /** {@code idle} holds the key of each default term that was replaced, or does not apply. */
    record Gathered(List<Term> terms, Set<String> idle) {}

    private final Testimony testimony;
    private final Evidence evidence;

    private UncertaintyTerms(Testimony testimony) {
        this.testimony = testimony;
        evidence = testimony.evidence();
    }

    static Gathered gather(Project project, Testimony testimony, Findings findings) {
        UncertaintyTerms terms = new UncertaintyTerms(testimony);
        List<Term> own = new ArrayList<>();
        for (UncertaintyItem item : project.uncertainty()) {
            terms.assess(item.method(), findings).ifPresent(term -> own.add(relabelled(term, item)));
        }
        List<Term> all = new ArrayList<>();
        Set<String> idle = new HashSet<>();
        for (int place = 0; place < project.defaultUncertainty().size(); place++) {
            Choice<UncertaintyModel<?>> choice = project.defaultUncertainty().get(place);
            String key = "default_uncertainty[" + place + "]";
            // A trial learns the source, so that a term that is replaced leaves no findings.
            Optional<Term> trial = own.isEmpty() ? Optional.empty() : terms.assess(choice, Findings.NONE);
            if (trial.isEmpty() || own.stream().noneMatch(term -> sameSource(term, trial.get()))) {
                terms.assess(choice, findings).ifPresentOrElse(all::add, () -> idle.add(key));
                continue;
            }
            idle.add(key);
            Term replaced = trial.get();
            findings.info("The project's own term replaces the default one of the source "
                    + replaced.label().source() + ".");
            if (replaced.perYear() && own.stream().noneMatch(Term::perYear)) {
                findings.warning(
                        "The project's term of the source " + replaced.label().source()
                                + " is the same for every horizon, so one year's P90 is no lower than that of twenty. To change its size and keep the horizons, write method: "
                                + choice.installed().id() + " with its options.");
            }
            for (int i = 0; i < own.size(); i++) {
                if (sameSource(own.get(i), replaced) && own.get(i).label().basis() == UncertaintyModel.Basis.USER) {
                    own.set(i, inheriting(own.get(i), replaced, project));
                }
            }
        }
        all.addAll(own);
        if (testimony.sensitivity() != null
                && all.stream().noneMatch(term -> term.of() == UncertaintyModel.Of.ENERGY)) {
            findings.warning(
                    "The project gives no uncertainty of energy, such as that of the power curve, the wakes or the losses. Only that of the wind is counted, so P90 is too high. Add them under uncertainty.");
        }
        return new Gathered(List.copyOf(all), Set.copyOf(idle));
    }

    /** Or the same name, since that is what the report shows. */
    private static boolean sameSource(Term one, Term other) {
        return one.label().source().equalsIgnoreCase(other.label().source())
                || one.label().name().equalsIgnoreCase(other.label().name());
    }

    /** A stated term joins the group of the one that it replaces, unless the project gives it one. */
    private static Term inheriting(Term term, Term replaced, Project project) {
        UncertaintyModel.Label label = term.label();
        boolean stated = project.uncertainty().stream()
                .anyMatch(item -> item.group() != null
                        && sourceOf(item, label).equals(label.source())
                        && item.group() == label.group());
        return stated
                ? term
                : term.labelled(new UncertaintyModel.Label(
                        label.name(), label.source(), replaced.label().group(), label.basis(), label.origin()));
    }

    private static Term relabelled(Term term, UncertaintyItem item) {
        UncertaintyModel.Label label = term.label();
        return term.labelled(new UncertaintyModel.Label(
                requireNonNullElse(item.name(), label.name()),
                sourceOf(item, label),
                requireNonNullElse(item.group(), label.group()),
                label.basis(),
                label.origin()));
    }

    /** A term that has no source of its own takes its name for one: "Power curve" is power-curve. */
    private static String sourceOf(UncertaintyItem item, UncertaintyModel.Label label) {
        if (item.source() != null) {
            return item.source();
        }
        return item.name() != null && label.source().equals(NO_SOURCE)
                ? item.name().toLowerCase(Locale.ROOT).replaceAll("\\s+", "-")
                : label.source();
    }

    private Optional<Term> assess(Choice<UncertaintyModel<?>> choice, Findings findings) {
        return choice.call(method -> assess(method, choice, findings)).map(term -> {
            Column sigmas = term.sigmas();
            int points = evidence.points().size();
            choice.installed()
                    .require(
                            sigmas.size() == points
                                    && sigmas.present()
                                                    .filter(sigma -> sigma >= 0 && Double.isFinite(sigma))
                                                    .count()
                                            == points,
                            "a finite deviation of zero or more for each point");
            Column weights = testimony.weights();
            boolean uniform = sigmas.summary().getMin() == sigmas.summary().getMax();
            Column bySpot = uniform ? Column.constant(weights.size(), sigmas.get(0)) : testimony.bySpot(sigmas);
            UncertaintyModel.Label label = term.label();
            boolean users = label.basis() == UncertaintyModel.Basis.RULE
                    && !choice.label().equals(choice.installed().id());
            return new Term(
                    users
                            ? new UncertaintyModel.Label(
                                    label.name(),
                                    label.source(),
                                    label.group(),
                                    UncertaintyModel.Basis.USER,
                                    label.origin())
                            : label,
                    term.of(),
                    term.perYear(),
                    uniform ? sigmas.get(0) : weights.mean() > 0 ? bySpot.mean(weights) : bySpot.mean(),
                    bySpot);
        });
    }

    private <O extends Record> Optional<UncertaintyModel.Term> assess(
            UncertaintyModel<O> method, Choice<?> choice, Findings findings) {
        return method.assess(evidence, choice.optionsOf(method), findings);
    }
}
