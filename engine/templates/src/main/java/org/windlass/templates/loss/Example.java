package org.windlass.templates.loss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.loss.Effect;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Order;
import org.windlass.api.loss.Plant;
import org.windlass.api.read.Unit;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;

/**
 * Stops each turbine while the air at its hub is too cold. The host works out the lost energy, and the wakes that go.
 *
 * <pre>
 * losses:
 *   - {method: example, below_c: -10}
 * </pre>
 */
@Extension
public final class Example implements LossModel<Example.Options> {

    /** Each component is a key of the project file, which the host binds, checks and documents. */
    public record Options(
            @Option(doc = "The temperature below which a turbine stands still.", byDefault = "0", min = -60, max = 10)
            double belowC) {}

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "A stop in frost.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<LossCategory> category() {
        return Optional.of(LossCategory.ENVIRONMENTAL);
    }

    /** A loss that is the same at all times would give {@code Loss.Shares} in place of a rule. */
    @Override
    public Loss prepare(Plant plant, Options options, Findings findings) {
        if (!plant.hasTemperature()) {
            throw new InputException(
                    "A stop in frost needs records of the temperature.",
                    "Add such a sensor to the mast or its reference.");
        }
        double limitK = Unit.CELSIUS.toInternal(options.belowC());
        return (Loss.Rule) (weather, said) -> {
            List<Order> stops = new ArrayList<>();
            for (int turbine = 0; turbine < plant.turbines().size(); turbine++) {
                BitSet cold = new BitSet();
                for (int i = 0; i < weather.weights().size(); i++) {
                    cold.set(i, weather.temperatureK(turbine, i) < limitK);
                }
                stops.add(Order.limit(turbine, cold, unused -> 0));
            }
            return new Effect.Orders(stops);
        };
    }
}
