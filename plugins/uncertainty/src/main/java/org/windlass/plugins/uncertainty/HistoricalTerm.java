package org.windlass.plugins.uncertainty;

import java.util.Optional;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.UncertaintyModel;

/**
 * How far the mean of the long-term period may lie from the climate's: variability / √years, for independent years.
 * A period under a year counts as one, and {@link SeasonTerm} covers the rest.
 *
 * @see "Melani et al. (2023)"
 */
@Extension
public final class HistoricalTerm implements UncertaintyModel<HistoricalTerm.Options> {
    public record Options(
            @Option(doc = Variability.DOC, byDefault = Variability.DEFAULT_PERCENT, min = 0, max = 100)
            double variabilityPercent,

            @Option(
                    doc = "How many years a ready wind climate stands for. A time series shows its own length.",
                    byDefault = "10",
                    min = 1,
                    max = 100)
            double climateYears) {}

    @Override
    public String id() {
        return "historical";
    }

    @Override
    public String description() {
        return "How well the years of the long-term period stand for the climate (Melani et al. 2023).";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<Term> assess(Evidence evidence, Options options, Findings findings) {
        Column sigmas = evidence.each(point -> Variability.of(point.history(), options.variabilityPercent(), findings)
                / Math.sqrt(years(point.history(), options, findings)));
        return Optional.of(new Term(
                Variability.label(
                        "Historical period", id(), evidence, options.variabilityPercent(), "of the long-term period"),
                Of.SPEED,
                sigmas,
                false));
    }

    private static double years(Evidence.History history, Options options, Findings findings) {
        Double years = history.years();
        if (years != null) {
            return Math.max(1, years);
        }
        findings.assumption("A ready wind climate does not say how many years it stands for, so the uncertainty counts "
                + Words.plain(options.climateYears())
                + ". Set climate_years of the term historical if you know better.");
        return options.climateYears();
    }
}
