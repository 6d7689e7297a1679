package org.windlass.plugins.losses.curtail;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Inline;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Plant;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;

/** Stops turbines on calm, warm nights. The thresholds are typical ones; the permit sets the real ones. */
@Extension
public final class Bats implements LossModel<Bats.Options> {
    public record Options(
            @Inline WildlifeStop stop,

            @Option(
                    doc = "The part of each day in which turbines stop. Night runs from sunset to sunrise.",
                    byDefault = "night")
            WildlifeStop.During during,

            @Option(
                    doc = "A turbine stops only while its own speed, with wakes, is below this.",
                    byDefault = "6",
                    min = 0,
                    max = 100)
            double belowMs,

            @Option(
                    doc = "A turbine stops only while the temperature at its hub is above this.",
                    byDefault = "10",
                    min = -60,
                    max = 70,
                    unless = "any_temperature")
            @Nullable
            Double aboveC,

            @Option(doc = "Set it to true, in place of above_c, to stop turbines however cold it is.") @Nullable
            Boolean anyTemperature) {
        public Options {
            if (Boolean.FALSE.equals(anyTemperature)) {
                throw new InputException(
                        "any_temperature is false, which leaves the threshold open.",
                        "Write above_c in its place, or remove it.");
            }
        }
    }

    @Override
    public String id() {
        return "bats";
    }

    @Override
    public String description() {
        return "Stops turbines between set dates, from sunset to sunrise, when it is calm and warm.";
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
