package org.windlass.plugins.uncertainty;

import java.util.Optional;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.UncertaintyModel;

/**
 * The error of taking part of a year for the whole. If the speed follows a sine of amplitude a through the year, the
 * mean of m consecutive months that start at an unknown time errs by
 *
 * <pre>
 *   σ = a · |sin(x) / x| / √2      x = π·m / 12
 * </pre>
 *
 * The model and its default amplitude are Windlass's own.
 */
@Extension
public final class SeasonTerm implements UncertaintyModel<SeasonTerm.Options> {
    /** Twelve, less the rounding in a sum of shares. */
    private static final double WHOLE_YEAR_MONTHS = 12 - 1e-9;

    public record Options(
            @Option(
                    doc = "How far the windiest season lies above the annual mean speed, in percent.",
                    byDefault = "15",
                    min = 0,
                    max = 100)
            double amplitudePercent) {}

    @Override
    public String id() {
        return "season";
    }

    @Override
    public String description() {
        return "The error of a mean speed from part of a year, if the speed follows a sine through the year.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<Term> assess(Evidence evidence, Options options, Findings findings) {
        if (evidence.points().stream().allMatch(point -> point.history().months() >= WHOLE_YEAR_MONTHS)) {
            return Optional.empty();
        }
        Column sigmas = evidence.each(point -> options.amplitudePercent()
                / 100
                * sigmaPerAmplitude(point.history().months()));
        return Optional.of(new Term("Unmeasured seasons", id(), Of.SPEED, sigmas, false));
    }

    private static double sigmaPerAmplitude(double months) {
        if (months >= WHOLE_YEAR_MONTHS) {
            return 0;
        }
        double x = Math.PI * months / 12;
        return (x == 0 ? 1 : Math.sin(x) / x) / Math.sqrt(2);
    }
}
