package org.windlass.plugins.losses;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Inline;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.loss.Effect;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Order;
import org.windlass.api.loss.Plant;
import org.windlass.api.loss.Weather;
import org.windlass.api.read.Unit;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;

/** A turbine stops outside its range of temperature at the hub, and within it may be held to a share of its rated power. */
@Extension
public final class TemperatureLoss implements LossModel<TemperatureLoss.Options> {
    public record Step(
            @Option(doc = "The temperature at the hub for which this step of derating holds.", min = -60, max = 70)
            double temperatureC,

            @Option(
                    doc = "The most that a turbine gives at this step, in percent of its rated power.",
                    min = 0,
                    max = 100)
            double ratedPercent) {}

    public record Options(
            @Option(
                    doc = "The temperature at the hub below which a turbine stops.",
                    byDefault = "-20",
                    min = -60,
                    max = 70)
            double minTemperatureC,

            @Option(
                    doc = "The temperature at the hub above which a turbine stops.",
                    byDefault = "40",
                    min = -60,
                    max = 70)
            double maxTemperatureC,

            @Option(
                    doc =
                            "Limits of power, by rising temperature. They are linear between the steps, and the first and last hold beyond.",
                    byDefault = "[]")
            List<Step> derating,

            @Inline Affected affected) {
        public Options {
            if (minTemperatureC >= maxTemperatureC) {
                throw new InputException("min_temperature_c is not below max_temperature_c.", "Swap or correct them.");
            }
            for (int i = 1; i < derating.size(); i++) {
                if (derating.get(i).temperatureC() <= derating.get(i - 1).temperatureC()) {
                    throw new InputException(
                            "The temperatures of derating do not rise.",
                            "Sort its steps, and give each temperature once.");
                }
            }
        }

        /** The share of rated power that is allowed. */
        double allowed(double temperatureK) {
            // Rounding keeps a limit that was written in the file from lying beyond itself.
            double celsius = Math.rint(1e9 * Unit.CELSIUS.fromInternal(temperatureK)) / 1e9;
            if (celsius < minTemperatureC || celsius > maxTemperatureC) {
                return 0;
            }
            if (derating.isEmpty()) {
                return 1;
            }
            Step below = derating.get(0);
            for (Step above : derating) {
                if (celsius <= above.temperatureC()) {
                    double share = above.equals(below)
                            ? 0
                            : (celsius - below.temperatureC()) / (above.temperatureC() - below.temperatureC());
                    return (below.ratedPercent() + share * (above.ratedPercent() - below.ratedPercent())) / 100;
                }
                below = above;
            }
            return below.ratedPercent() / 100;
        }
    }

    @Override
    public String id() {
        return "temperature";
    }

    @Override
    public String description() {
        return "Stops in cold and heat, and derating by the temperature at the hub.";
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
        Needs.temperature(plant, "The loss to cold and heat");
        options.derating().stream()
                .findFirst()
                .filter(first -> first.ratedPercent() < 100 && first.temperatureC() > 0)
                .ifPresent(
                        first -> findings.warning(
                                "The first step of derating, " + Words.plain(first.ratedPercent()) + " % at "
                                        + Words.plain(first.temperatureC())
                                        + " °C, holds at all colder temperatures too. Put a step of 100 % before it, where the derating starts."));
        BitSet chosen = options.affected().in(plant);
        return (Loss.Rule) (weather, said) -> new Effect.Orders(Arrays.stream(
                        chosen.stream().toArray())
                .parallel()
                .mapToObj(turbine -> order(
                        turbine, plant.turbines().get(turbine).type().curve().ratedKw(), weather, options))
                .toList());
    }

    private static Order order(int turbine, double ratedKw, Weather weather, Options options) {
        BitSet records = new BitSet();
        int size = weather.weights().size();
        for (int record = 0; record < size; record++) {
            if (options.allowed(weather.temperatureK(turbine, record)) < 1) {
                records.set(record);
            }
        }
        return Order.limit(
                turbine, records, record -> ratedKw * options.allowed(weather.temperatureK(turbine, record)));
    }
}
