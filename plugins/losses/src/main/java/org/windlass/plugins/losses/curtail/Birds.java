package org.windlass.plugins.losses.curtail;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Inline;
import org.windlass.api.Option;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Plant;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;

/** Stops turbines by day in a season of breeding or migration. */
@Extension
public final class Birds implements LossModel<Birds.Options> {
    public record Options(
            @Inline WildlifeStop stop,

            @Option(
                    doc = "The part of each day in which turbines stop. Night runs from sunset to sunrise.",
                    byDefault = "day")
            WildlifeStop.During during,

            @Option(
                    doc =
                            "A turbine stops only while its own speed, with wakes, is below this. Without it, at any speed.",
                    min = 0,
                    max = 100)
            @Nullable
            Double belowMs,

            @Option(
                    doc =
                            "A turbine stops only while the temperature at its hub is above this. Without it, at any temperature.",
                    min = -60,
                    max = 70)
            @Nullable
            Double aboveC) {}

    @Override
    public String id() {
        return "birds";
    }

    @Override
    public String description() {
        return "Stops turbines between set dates, from sunrise to sunset.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<LossCategory> category() {
        return Optional.of(LossCategory.CURTAILMENT);
    }

    @Override
    public Loss prepare(Plant plant, Options options, Findings findings) {
        return options.stop().rule(plant, options.during(), options.belowMs(), options.aboveC(), findings);
    }
}
