package org.windlass.plugins.uncertainty;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.UncertaintyModel;

/**
 * The error of the long-term correction, as measured on the campaign itself.
 *
 * <pre>
 *   σ² = (n − 1)/n · Σ (θi − θ̄)²  +  (a · R)² / 2  +  d² / 2
 * </pre>
 *
 * θi is the long-term result with one of the campaign's n parts left out of the fit. Twelve parts are a small sample, so their spread has a floor. The other two terms are what no refit
 * can see, and are Windlass's own. If the ratio of site to reference follows a sine of amplitude a through the year, with
 * an unknown phase, records with the seasonal imbalance R miss its mean by a·R/√2. A trend or step in the reference puts the result
 * off by d if it is false, which is taken to be as likely as not.
 */
@Extension
public final class JackknifeTerm implements UncertaintyModel<JackknifeTerm.Options> {
    public record Options(
            @Option(
                    doc =
                            "How far the ratio of the site's speed to the reference's swings about its mean through the year, in percent. It counts only if seasons were not measured.",
                    byDefault = "5",
                    min = 0,
                    max = 100)
            double seasonalSwingPercent,

            @Option(
                    doc =
                            "The floor under the refits' standard deviation for one concurrent year, in percent of speed. It falls with the root of the years.",
                    byDefault = "0.5",
                    min = 0,
                    max = 100)
            double floorPercent) {}

    @Override
    public String id() {
        return "jackknife";
    }

    @Override
    public String description() {
        return "The error of the long-term correction, from refits with each month of the campaign left out.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<Term> assess(Evidence evidence, Options options, Findings findings) {
        List<Evidence.Correction> corrections = evidence.points().stream()
                .map(point -> point.history().correction())
                .filter(Objects::nonNull)
                .toList();
        if (corrections.isEmpty()) {
            return Optional.empty();
        }
        if (corrections.stream().anyMatch(correction -> correction.refits() == null)) {
            findings.warning(
                    "The MCP method cannot be fitted with a part of the campaign left out, so its uncertainty cannot be measured, and Klintø's model stands in. Measure for longer, or choose another method.");
            return new KlintoTerm()
                    .assess(
                            evidence,
                            new VariabilityOptions(Double.parseDouble(Variability.DEFAULT_PERCENT)),
                            findings);
        }
        Double sensitivity = evidence.sensitivity();
        Column sigmas = evidence.each(point -> {
            Evidence.Correction correction = point.history().correction();
            return correction == null ? 0 : sigma(correction, sensitivity, options, findings);
        });
        return Optional.of(new Term(
                new Label(
                        "Long-term correction (jackknife)",
                        "mcp",
                        Group.MODEL_SPECIFIC,
                        Basis.MEASURED,
                        "Refits without each part of the campaign give "
                                + Words.fixed(
                                        100
                                                * corrections.stream()
                                                        .mapToDouble(one -> spread(requireNonNull(one.refits())
                                                                .ofSpeed()))
                                                        .average()
                                                        .orElseThrow(),
                                        2)
                                + " % of speed, with a floor of "
                                + Words.fixed(
                                        100
                                                * corrections.stream()
                                                        .mapToDouble(one -> floor(one, options))
                                                        .average()
                                                        .orElseThrow(),
                                        2)
                                + " %."),
                sensitivity == null ? Of.SPEED : Of.ENERGY,
                sigmas,
                false));
    }

    private static double sigma(
            Evidence.Correction correction, @Nullable Double sensitivity, Options options, Findings findings) {
        Evidence.Refits refits = requireNonNull(correction.refits());
        double seasons = options.seasonalSwingPercent() / 100 * correction.seasonalImbalance() / Math.sqrt(2);
        double drift = correction.drift() / Math.sqrt(2);
        if (seasons > 0) {
            findings.info("Mast and reference do not share all seasons, which adds " + Words.percent(seasons)
                    + " of speed, in quadrature, to the jackknife's " + Words.percent(spread(refits.ofSpeed())) + ".");
        }
        if (drift > 0) {
            findings.info("The reference's trend or step may be false, which adds " + Words.percent(drift)
                    + " of speed, in quadrature, to the jackknife's " + Words.percent(spread(refits.ofSpeed())) + ".");
        }
        double unseen = Math.hypot(seasons, drift);
        return sensitivity == null
                ? Math.hypot(Math.max(spread(refits.ofSpeed()), floor(correction, options)), unseen)
                : Math.hypot(
                        Math.max(spread(refits.ofEnergy()), Math.abs(sensitivity) * floor(correction, options)),
                        sensitivity * unseen);
    }

    private static double floor(Evidence.Correction correction, Options options) {
        return options.floorPercent() / 100 / Math.sqrt(correction.concurrentYears());
    }

    private static double spread(Column estimates) {
        double mean = estimates.mean();
        return Math.sqrt((estimates.size() - 1)
                * estimates
                        .map(estimate -> (estimate - mean) * (estimate - mean))
                        .mean());
    }
}
