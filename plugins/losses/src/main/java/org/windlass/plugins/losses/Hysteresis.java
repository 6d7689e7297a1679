package org.windlass.plugins.losses;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
import org.windlass.api.site.TurbineType;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;
import org.windlass.api.wind.TimeAxis;

/**
 * A turbine that has stopped above its cut-out stays still until the wind falls below a lower speed. Both are free speeds, since the
 * turbines upwind have stopped too.
 *
 * <p>Without records of an hour or less, it stands still for half of the time between the two speeds.
 */
@Extension
public final class Hysteresis implements LossModel<Hysteresis.Options> {
    private static final double USUAL_BAND_MS = 3;
    private static final int TEN_MINUTES_S = 600;
    private static final int HOUR_S = 3600;

    public record Options(
            @Option(
                    doc =
                            "The free speed at the hub below which a turbine starts again after a storm. Without it, 3 m/s below its cut-out.",
                    min = 1,
                    max = 60)
            @Nullable
            Double restartMs,

            @Inline Affected affected) {}

    @Override
    public String id() {
        return "high-wind-hysteresis";
    }

    @Override
    public String description() {
        return "The time that a turbine waits after a storm, until the wind has fallen well below its cut-out.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<LossCategory> category() {
        return Optional.of(LossCategory.TURBINE_PERFORMANCE);
    }

    @Override
    public Loss prepare(Plant plant, Options options, Findings findings) {
        BitSet chosen = options.affected().in(plant);
        Double given = options.restartMs();
        double[] restartsMs = new double[plant.turbines().size()];
        chosen.stream().forEach(turbine -> {
            TurbineType type = plant.turbines().get(turbine).type();
            double cutOutMs = type.curve().cutOutMs();
            if (given != null && given > cutOutMs) {
                throw new InputException(
                        "restart_ms is " + Words.plain(given) + ", above the cut-out of " + type.name() + " at "
                                + Words.plain(cutOutMs) + " m/s.",
                        "Give a lower speed, or narrow the loss with turbines.");
            }
            restartsMs[turbine] = given == null ? cutOutMs - USUAL_BAND_MS : given;
            if (given == null) {
                findings.assumption("After a storm " + type.name() + " starts again below "
                        + Words.plain(restartsMs[turbine]) + " m/s. Give restart_ms if you know better.");
            }
        });
        return (Loss.Rule) (weather, said) -> effect(weather, chosen, restartsMs, said);
    }

    private static Effect effect(Weather weather, BitSet chosen, double[] restartsMs, Findings findings) {
        int stepS = weather.time().map(TimeAxis::stepS).orElse(Integer.MAX_VALUE);
        if (stepS > HOUR_S) {
            findings.assumption(
                    "There is no time series of an hour or less, so high-wind hysteresis takes half of the energy between the restart speed and the cut-out.");
            return (Effect.Drain) (turbine, cases, loads, powersKw, count) -> {
                for (int c = 0; c < count && chosen.get(turbine); c++) {
                    double speedMs = weather.speedMs(turbine, cases[c]);
                    if (speedMs >= restartsMs[turbine]
                            && speedMs <= weather.curve(turbine).cutOutMs()) {
                        powersKw[c] /= 2;
                    }
                }
            };
        }
        if (stepS > TEN_MINUTES_S) {
            findings.assumption(
                    "High-wind hysteresis follows means over " + stepS / 60
                            + " minutes. They pass the cut-out less often than a turbine's own, so the loss is on the low side.");
        }
        return new Effect.Orders(Arrays.stream(chosen.stream().toArray())
                .parallel()
                .mapToObj(turbine -> Order.limit(turbine, waiting(weather, turbine, restartsMs[turbine]), record -> 0))
                .toList());
    }

    /** A gap in the records ends the wait. */
    private static BitSet waiting(Weather weather, int turbine, double restartMs) {
        double cutOutMs = weather.curve(turbine).cutOutMs();
        BitSet records = new BitSet();
        boolean stopped = false;
        int size = weather.weights().size();
        for (int record = 0; record < size; record++) {
            double speedMs = weather.speedMs(turbine, record);
            stopped = speedMs > cutOutMs || (stopped && speedMs >= restartMs);
            if (stopped) {
                records.set(record);
            }
        }
        return records;
    }
}
