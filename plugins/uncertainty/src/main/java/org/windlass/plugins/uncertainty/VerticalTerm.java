package org.windlass.plugins.uncertainty;

import java.util.Optional;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.UncertaintyModel;

/**
 * The error of carrying the wind to another height, in proportion to the gap. The default is for complex terrain, and
 * high for flat land. That the source means a share of speed is unconfirmed.
 *
 * @see "Melani et al. (2023)"
 */
@Extension
public final class VerticalTerm implements UncertaintyModel<VerticalTerm.Options> {
    public record Options(
            @Option(
                    doc = "Percent of speed for every 10 m from the nearest measured height.",
                    byDefault = "1",
                    min = 0,
                    max = 10)
            double percentPerTenM) {}

    @Override
    public String id() {
        return "vertical";
    }

    @Override
    public String description() {
        return "The error of carrying the wind to another height, by the gap (Melani et al. 2023).";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<Term> assess(Evidence evidence, Options options, Findings findings) {
        Column sigmas = evidence.each(point -> options.percentPerTenM() / 100 * Math.abs(point.heightGapM()) / 10);
        return Optional.of(new Term("Vertical extrapolation", id(), Of.SPEED, sigmas, false));
    }
}
