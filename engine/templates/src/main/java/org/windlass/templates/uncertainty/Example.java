package org.windlass.templates.uncertainty;

import java.util.Optional;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.UncertaintyModel;

/**
 * An error of the wind that grows with the difference in elevation between a mast and a turbine. It comes on top of the
 * default terms, since none of them has its source.
 *
 * <pre>
 * uncertainty:
 *   - {method: example, percent_per_ten_m: 0.3}
 * </pre>
 */
@Extension
public final class Example implements UncertaintyModel<Example.Options> {

    /** Each component is a key of the project file, which the host binds, checks and documents. */
    public record Options(
            @Option(doc = "The uncertainty of speed for each 10 m up or down.", byDefault = "0.2", min = 0, max = 2)
            double percentPerTenM) {}

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "An uncertainty of speed by the difference in elevation from the mast.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<Term> assess(Evidence evidence, Options options, Findings findings) {
        Column stepsM = evidence.each(point -> Math.abs(point.way().riseM()));
        double greatestM = stepsM.summary().getMax();
        if (!(greatestM > 0)) {
            return Optional.empty();
        }
        Label label = new Label(
                "Difference in elevation",
                "example",
                Group.MODEL_SPECIFIC,
                Basis.RULE,
                Words.plain(options.percentPerTenM()) + " % for each 10 m, over up to " + Words.fixed(greatestM, 0)
                        + " m.");
        // A term is in fractions, not in percent.
        Column sigmas = stepsM.map(stepM -> options.percentPerTenM() / 100 * stepM / 10);
        return Optional.of(new Term(label, Of.SPEED, sigmas, false));
    }
}
