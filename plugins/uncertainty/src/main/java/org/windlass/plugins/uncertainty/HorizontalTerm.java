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
 * The error of carrying the wind across the site, in proportion to the distance from the mast. The default is for
 * complex terrain, and high for flat land. That the source means a share of speed is unconfirmed.
 *
 * @see "Melani et al. (2023)"
 */
@Extension
public final class HorizontalTerm implements UncertaintyModel<HorizontalTerm.Options> {
    /** The rule is meant for distances within a site. */
    private static final double GREATEST_KM = 10;

    public record Options(
            @Option(
                    doc = "Percent of speed for every km from the mast, up to 10 km.",
                    byDefault = "1.5",
                    min = 0,
                    max = 10)
            double percentPerKm) {}

    @Override
    public String id() {
        return "horizontal";
    }

    @Override
    public String description() {
        return "The error of carrying the wind across the site, by the distance (Melani et al. 2023).";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<Term> assess(Evidence evidence, Options options, Findings findings) {
        Column distancesKm = evidence.each(point -> point.distanceM() / 1000);
        double farthestKm = distancesKm.present().max().orElse(0);
        if (farthestKm > GREATEST_KM) {
            findings.warning(
                    "The wind is carried up to " + Words.fixed(farthestKm, 1) + " km from its mast, and the horizontal"
                            + " uncertainty counts no more than " + Words.plain(GREATEST_KM)
                            + " km of that. A mast so far away may not"
                            + " stand for the site, or the coordinates may be wrong. Check the positions of masts, turbines and probes.");
        }
        Column sigmas = distancesKm.map(km -> options.percentPerKm() / 100 * Math.min(km, GREATEST_KM));
        return Optional.of(new Term("Horizontal extrapolation", id(), Of.SPEED, sigmas, false));
    }
}
