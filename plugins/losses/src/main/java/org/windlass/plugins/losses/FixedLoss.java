package org.windlass.plugins.losses;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Inline;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.loss.Effect;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Plant;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;
import org.windlass.api.wind.TimeAxis;

/** A loss that the user states, for the year or for each month. */
@Extension
public final class FixedLoss implements LossModel<FixedLoss.Options> {
    public record Options(
            @Option(
                    doc = "The share of the energy that is lost, in percent. A negative one is a gain.",
                    min = -100,
                    max = 100,
                    unless = "monthly_percent")
            @Nullable
            Double percent,

            @Option(
                    doc = "The share of each month's energy that is lost, in percent: twelve values, from January.",
                    min = -100,
                    max = 100)
            @Nullable
            List<Double> monthlyPercent,

            @Inline Affected affected) {
        public Options {
            if (percent == null && monthlyPercent == null) {
                throw new InputException(
                        "The loss has no percent.", "Add percent, monthly_percent, or a method that calculates it.");
            }
            if (monthlyPercent != null && monthlyPercent.size() != 12) {
                throw new InputException(
                        "monthly_percent has " + Words.count(monthlyPercent.size(), "value") + ".",
                        "Give twelve, from January.");
            }
        }
    }

    @Override
    public String id() {
        return "fixed";
    }

    @Override
    public String description() {
        return "A stated percentage of the energy, for the year or by month.";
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
    public Loss prepare(Plant plant, Options options, Findings findings) {
        List<Double> monthly = options.monthlyPercent();
        if (monthly == null) {
            return options.affected().losing(requireNonNull(options.percent()) / 100, plant);
        }
        if (plant.campaigns().isEmpty()) {
            findings.warning(
                    "A loss by month needs a time series, and there is none, so every day is taken to yield the same. A loss in the windy season is then too small.");
            double percent = Arrays.stream(Month.values())
                            .mapToDouble(month -> monthly.get(month.getValue() - 1)
                                    * (month == Month.FEBRUARY ? 28.25 : month.minLength()))
                            .sum()
                    / 365.25;
            return options.affected().losing(percent / 100, plant);
        }
        BitSet chosen = options.affected().in(plant);
        return (Loss.Rule) (weather, said) -> {
            TimeAxis time = weather.time().orElseThrow();
            Column kept = Column.generate(
                    time.size(),
                    i -> 1
                            - monthly.get(LocalDate.ofInstant(
                                                            Instant.ofEpochSecond(time.startS(i) + time.stepS() / 2),
                                                            plant.clock())
                                                    .getMonthValue()
                                            - 1)
                                    / 100);
            return (Effect.Drain) (turbine, cases, loads, powersKw, count) -> {
                for (int c = 0; c < count && chosen.get(turbine); c++) {
                    powersKw[c] *= kept.get(cases[c]);
                }
            };
        };
    }
}
