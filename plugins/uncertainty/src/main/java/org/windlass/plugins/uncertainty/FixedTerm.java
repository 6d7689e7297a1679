package org.windlass.plugins.uncertainty;

import java.util.Optional;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.UncertaintyModel;

/** A term that the user states. */
@Extension
public final class FixedTerm implements UncertaintyModel<FixedTerm.Options> {
    public record Options(
            @Option(
                    doc = "One standard deviation, in percent of speed or of energy, as the key of says.",
                    min = 0,
                    max = 100)
            double percent,

            @Option(doc = "Whether the term is a percentage of the wind speed or of the energy.")
            Of of) {}

    @Override
    public String id() {
        return "fixed";
    }

    @Override
    public String description() {
        return "A stated percentage of speed or of energy.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<Term> assess(Evidence evidence, Options options, Findings findings) {
        return Optional.of(new Term(
                new Label("Other", "other", Group.SITE_SPECIFIC, Basis.USER, "As stated in the project."),
                options.of(),
                evidence.each(point -> options.percent() / 100),
                false));
    }
}
