package org.windlass.plugins.losses;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Inline;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Plant;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;

/** Each year keeps 1 − r of the one before. The loss is the mean over the farm's life, with each year at its middle. */
@Extension
public final class Degradation implements LossModel<Degradation.Options> {
    public record Options(
            @Option(doc = "The loss of energy from one year to the next, in percent.", min = 0, max = 10)
            double percentPerYear,

            @Option(doc = "The farm's life, over which the loss is averaged.", byDefault = "20", min = 1, max = 100)
            int lifeYears,

            @Option(
                    doc = "The time between repairs that make the blades as good as new. Without it, there are none.",
                    min = 1,
                    max = 100)
            @Nullable
            Integer repairEveryYears,

            @Inline Affected affected) {}

    @Override
    public String id() {
        return "degradation";
    }

    @Override
    public String description() {
        return "Wear that grows from year to year, as a mean over the farm's life.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<LossCategory> category() {
        return Optional.of(LossCategory.ENVIRONMENTAL);
    }

    @Override
    public Loss prepare(Plant plant, Options options, Findings findings) {
        Integer repair = options.repairEveryYears();
        Column lost = Column.generate(
                options.lifeYears(),
                year -> 1
                        - Math.pow(1 - options.percentPerYear() / 100, (repair == null ? year : year % repair) + 0.5));
        findings.info("Degradation takes " + Words.fixed(100 * lost.get(0), 2) + " % in the first year and "
                + Words.fixed(100 * lost.summary().getMax(), 2)
                + " % in the worst. P50 and every horizon of P90 have its mean over "
                + Words.count(options.lifeYears(), "year") + ".");
        return options.affected().losing(lost.mean(), plant);
    }
}
