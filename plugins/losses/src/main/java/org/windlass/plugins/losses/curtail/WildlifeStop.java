package org.windlass.plugins.losses.curtail;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.Inline;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.loss.Effect;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Order;
import org.windlass.api.loss.Plant;
import org.windlass.api.loss.Weather;
import org.windlass.api.read.Unit;
import org.windlass.api.wind.TimeAxis;
import org.windlass.plugins.losses.Affected;
import org.windlass.plugins.losses.Needs;

/** What the stops for bats and for birds share. */
public record WildlifeStop(
        @Inline Affected affected,
        @Inline Schedule schedule,

        @Option(
                doc =
                        "How long the stop starts before the night or the day that is chosen under during. A negative time starts it later.",
                byDefault = "0",
                min = -360,
                max = 360)
        int earlierMin,

        @Option(
                doc =
                        "How long the stop lasts beyond the night or the day that is chosen under during. A negative time ends it sooner.",
                byDefault = "0",
                min = -360,
                max = 360)
        int laterMin) {
    /** The part of each day in which the animals fly. */
    public enum During {
        NIGHT,
        DAY,
        ALWAYS
    }

    Loss.Rule rule(Plant plant, During during, @Nullable Double belowMs, @Nullable Double aboveC, Findings findings) {
        Needs.records(plant, "A stop for bats or birds");
        if (aboveC != null) {
            Needs.temperature(plant, "A stop above some temperature");
        }
        if (schedule.firstDay() == null) {
            throw new InputException("The stop has no season.", "Add first_day and last_day, such as 04-01 and 10-31.");
        }
        schedule.check(plant, findings);
        Sun sun = during == During.ALWAYS ? null : Sun.at(plant, findings);
        BitSet turbines = affected.in(plant);
        return (weather, said) -> {
            TimeAxis time = weather.time().orElseThrow();
            Spans spans = schedule.spans(time, plant.clock());
            BitSet records = (sun == null
                            ? spans
                            : spans.and(sun.spans(time, during == During.NIGHT, 60L * earlierMin, 60L * laterMin)))
                    .records(time, 1);
            return new Effect.Orders(Arrays.stream(turbines.stream().toArray())
                    .parallel()
                    .mapToObj(turbine -> new Order(
                            turbine,
                            aboveC == null
                                    ? records
                                    : warmer(records, Unit.CELSIUS.toInternal(aboveC), weather, turbine),
                            0,
                            requireNonNullElse(belowMs, Double.POSITIVE_INFINITY),
                            null,
                            record -> 0))
                    .toList());
        };
    }

    private static BitSet warmer(BitSet records, double thanK, Weather weather, int turbine) {
        BitSet warm = new BitSet();
        for (int i = records.nextSetBit(0); i >= 0; i = records.nextSetBit(i + 1)) {
            if (weather.temperatureK(turbine, i) > thanK) {
                warm.set(i);
            }
        }
        return warm;
    }
}
