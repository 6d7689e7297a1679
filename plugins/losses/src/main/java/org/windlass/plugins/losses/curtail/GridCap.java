package org.windlass.plugins.losses.curtail;

import java.util.BitSet;
import java.util.Optional;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Inline;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.loss.Effect;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Plant;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;

/** The farm gives no more than its connection takes. */
@Extension
public final class GridCap implements LossModel<GridCap.Options> {
    private static final double LEAST_USUAL_SHARE = 0.05;

    public record Options(
            @Option(
                    doc =
                            "The most power that all turbines together may give, before electrical losses and availability.",
                    min = 0)
            double limitKw,

            @Inline Schedule schedule) {}

    @Override
    public String id() {
        return "grid-cap";
    }

    @Override
    public String description() {
        return "Holds the farm's total power under a limit.";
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
        options.schedule().check(plant, findings);
        double ratedKw = plant.turbines().stream()
                .mapToDouble(turbine -> turbine.type().curve().ratedKw())
                .sum();
        if (options.limitKw() > 0 && options.limitKw() < LEAST_USUAL_SHARE * ratedKw) {
            findings.warning(
                    "The grid's limit of " + Words.plain(options.limitKw()) + " kW is a small part of the farm's "
                            + Words.plain(ratedKw) + " kW. Check that limit_kw is not in MW.");
        }
        return (Loss.Rule) (weather, said) -> {
            BitSet cases = options.schedule().cases(weather, plant.clock());
            return new Effect.Cap(index -> cases.get(index) ? options.limitKw() : Double.POSITIVE_INFINITY);
        };
    }
}
