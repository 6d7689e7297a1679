package org.windlass.plugins.losses;

import java.util.Optional;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;

/** A loss that the user states, the same for every turbine. */
@Extension
public final class FixedLoss implements LossModel<FixedLoss.Options> {
    public record Options(
            @Option(
                    doc = "The share of the energy that is lost, in percent. A negative one is a gain.",
                    min = -100,
                    max = 100)
            double percent) {}

    @Override
    public String id() {
        return "fixed";
    }

    @Override
    public String description() {
        return "A stated percentage of every turbine's energy.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<LossCategory> category() {
        return Optional.empty();
    }

    @Override
    public Column shares(Farm farm, Options options, Findings findings) {
        return Column.constant(farm.turbines().size(), options.percent() / 100);
    }
}
