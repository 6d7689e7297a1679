package org.windlass.plugins.losses;

import java.util.Optional;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.loss.Effect;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Plant;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;

/**
 * Cables and transformers heat with the square of the current, and transformers draw power whenever they are live.
 *
 * <pre>
 *   lost = rated · (no-load + full-load · load²)
 * </pre>
 */
@Extension
public final class ElectricalLoss implements LossModel<ElectricalLoss.Options> {
    public record Options(
            @Option(
                    doc = "The loss at full load, in percent of the rated power. It goes with the square of the load.",
                    min = 0,
                    max = 30)
            double fullLoadPercent,

            @Option(
                    doc = "The loss at all times, in percent of the rated power. Own consumption may be part of it.",
                    byDefault = "0",
                    min = 0,
                    max = 5)
            double noLoadPercent) {}

    @Override
    public String id() {
        return "electrical";
    }

    @Override
    public String description() {
        return "The loss in cables and transformers, which grows with the farm's load.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<LossCategory> category() {
        return Optional.of(LossCategory.ELECTRICAL);
    }

    @Override
    public Loss prepare(Plant plant, Options options, Findings findings) {
        double[] idleKw = plant.turbines().stream()
                .mapToDouble(turbine -> turbine.type().curve().ratedKw() * options.noLoadPercent() / 100)
                .toArray();
        double atFullLoad = options.fullLoadPercent() / 100;
        return (Loss.Rule) (weather, said) -> (Effect.Drain) (turbine, cases, loads, powersKw, count) -> {
            for (int c = 0; c < count; c++) {
                powersKw[c] -= atFullLoad * loads[c] * powersKw[c] + idleKw[turbine];
            }
        };
    }
}
