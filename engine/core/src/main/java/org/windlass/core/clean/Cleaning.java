package org.windlass.core.clean;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.core.options.Choice;
import org.windlass.core.read.Station;

/** Runs the quality rules on a series, and leaves out what they flag. */
public final class Cleaning {
    private static final double MOST_USUAL_FLAGGED = 0.25;

    private Cleaning() {}

    public static Station.Measured clean(
            Station.Measured station, List<Choice<QualityRule<?>>> rules, Findings findings) {
        Series raw = station.series();
        Map<String, BitSet> flagged = new HashMap<>();
        for (Choice<QualityRule<?>> rule : rules) {
            for (QualityRule.Flags flags : rule.call(method -> check(method, rule, raw, findings))) {
                Optional<Channel> channel = raw.channels().stream()
                        .filter(known -> known.name().equals(flags.channel()))
                        .findFirst();
                rule.installed()
                        .require(
                                channel.isPresent()
                                        && flags.records().length()
                                                <= raw.time().size(),
                                "flags within the series' channels and records");
                flagged.computeIfAbsent(flags.channel(), name -> new BitSet()).or(flags.records());
                report(rule.installed().id(), channel.orElseThrow(), flags.records(), findings);
            }
        }
        Series cleaned = new Series(
                raw.time(),
                raw.channels().stream()
                        .map(channel -> without(channel, flagged.getOrDefault(channel.name(), new BitSet())))
                        .toList());
        if (cleaned.channels(Quantity.SPEED).stream()
                .noneMatch(cup -> cup.values().present().anyMatch(speedMs -> speedMs > 0))) {
            throw new InputException(
                    station.location(),
                    "No wind of " + station.name()
                            + " is left after cleaning: its speeds are zero, out of range or never change.",
                    "Check each speed sensor's column and unit. For made-up steady wind, set quality: [range].");
        }
        Station.Measured result = new Station.Measured(station.name(), station.location(), cleaned);
        checkValues(result, findings);
        return result;
    }

    /** Catches what no later stage could work with, and what is within range but probably in another unit. */
    private static void checkValues(Station.Measured station, Findings findings) {
        for (Channel cup : station.series().channels(Quantity.SPEED)) {
            if (cup.values().present().anyMatch(speedMs -> speedMs < 0)) {
                throw new InputException(
                        station.location(),
                        cup.name() + " of " + station.name() + " holds negative speeds.",
                        "Keep the rule range under quality, which leaves out codes such as -999.");
            }
        }
        for (Channel vane : station.series().channels(Quantity.DIRECTION)) {
            if (vane.values().count() > 100 && vane.values().present().allMatch(degrees -> Math.abs(degrees) < 6.3)) {
                findings.warning(
                        "No direction of " + vane.name()
                                + " is above 6.3°. If they are radians, give the sensor unit: rad, or the wakes will be wrong.");
            }
        }
    }

    private static <O extends Record> List<QualityRule.Flags> check(
            QualityRule<O> method, Choice<?> rule, Series series, Findings findings) {
        return List.copyOf(method.check(series, rule.optionsOf(method), findings));
    }

    private static void report(String rule, Channel channel, BitSet records, Findings findings) {
        long count = records.stream().filter(channel.values()::has).count();
        if (count == 0) {
            return;
        }
        double share = (double) count / channel.values().count();
        String message = "The rule " + rule + " leaves out " + Words.count(count, "record") + " of " + channel.name()
                + " (" + Words.percent(share) + ").";
        if (share > MOST_USUAL_FLAGGED) {
            findings.warning(message + " Check the sensor's column and unit: what is left may not be typical.");
        } else {
            findings.info(message);
        }
    }

    private static Channel without(Channel channel, BitSet records) {
        return records.isEmpty()
                ? channel
                : channel.map(
                        column -> Column.generate(column.size(), i -> records.get(i) ? Double.NaN : column.get(i)));
    }
}
