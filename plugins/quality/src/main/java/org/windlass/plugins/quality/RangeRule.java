package org.windlass.plugins.quality;

import java.util.BitSet;
import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.read.Unit;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.Statistic;

/**
 * Flags means that no working sensor gives, impossible standard deviations, and records whose mean lies outside their own minimum and maximum.
 *
 * <p>The limits are inclusive and apply to the mean alone, since a real gust may exceed them.
 */
@Extension
public final class RangeRule implements QualityRule<RangeRule.Options> {

    /** Keeps a value that lies on a limit inside it, however its conversion to SI was rounded. */
    private static final double ROUNDING = 1e-12;

    public record Options(
            @Option(
                    doc = "The least mean speed. A limit above 0 removes real calms, and so raises the mean.",
                    byDefault = "0",
                    min = 0)
            double minSpeedMs,

            @Option(doc = "The greatest mean speed.", byDefault = "50", min = 0)
            double maxSpeedMs,

            @Option(doc = "The least direction.", byDefault = "0")
            double minDirectionDeg,

            @Option(doc = "The greatest direction.", byDefault = "360")
            double maxDirectionDeg,

            @Option(doc = "The least temperature.", byDefault = "-50", min = -273)
            double minTemperatureC,

            @Option(doc = "The greatest temperature.", byDefault = "60", min = -273)
            double maxTemperatureC,

            @Option(doc = "The least pressure.", byDefault = "600", min = 0)
            double minPressureHpa,

            @Option(doc = "The greatest pressure.", byDefault = "1100", min = 0)
            double maxPressureHpa,

            @Option(doc = "The least relative humidity.", byDefault = "0", min = 0)
            double minHumidityPercent,

            @Option(doc = "The greatest relative humidity.", byDefault = "100", min = 0)
            double maxHumidityPercent) {

        public Options {
            requireRising("speed_ms", minSpeedMs, maxSpeedMs);
            requireRising("direction_deg", minDirectionDeg, maxDirectionDeg);
            requireRising("temperature_c", minTemperatureC, maxTemperatureC);
            requireRising("pressure_hpa", minPressureHpa, maxPressureHpa);
            requireRising("humidity_percent", minHumidityPercent, maxHumidityPercent);
        }

        private static void requireRising(String key, double min, double max) {
            if (min >= max) {
                throw new InputException(
                        "min_" + key + " is " + Words.plain(min) + ", which is not below max_" + key + ", "
                                + Words.plain(max) + ".",
                        "Lower the first limit or raise the second.");
            }
        }
    }

    @Override
    public String id() {
        return "range";
    }

    @Override
    public String description() {
        return "Flags means outside physical limits, or outside the record's own minimum and maximum, and impossible standard deviations.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public List<Flags> check(Series series, Options options, Findings findings) {
        if (series.channels().isEmpty()) {
            findings.info("The range rule was not run, because there is no sensor.");
        }
        return series.channels().stream()
                .map(channel -> new Flags(channel.name(), faulty(channel, options, findings)))
                .toList();
    }

    private static BitSet faulty(Channel channel, Options options, Findings findings) {
        Limits limits = Limits.of(channel.measures(), options);
        Column mean = channel.values();
        BitSet sound = limits.within(mean);
        BitSet faulty = Records.without(Records.present(mean), sound);
        // A vane that swings through north has a mean outside its extremes.
        if (channel.measures() != Quantity.DIRECTION) {
            channel.statistic(Statistic.MIN)
                    .ifPresent(min -> faulty.or(Records.among(sound, i -> mean.get(i) < min.get(i))));
            channel.statistic(Statistic.MAX)
                    .ifPresent(max -> faulty.or(Records.among(sound, i -> mean.get(i) > max.get(i))));
        }
        channel.statistic(Statistic.SD)
                .ifPresent(sd -> faulty.or(impossibleDeviations(channel, sd, sound, limits, findings)));
        return faulty;
    }

    /** Values within the limits cannot deviate by more than half their span. A column that is mostly impossible is itself at fault, and says nothing about the means. */
    private static BitSet impossibleDeviations(
            Channel channel, Column sd, BitSet sound, Limits limits, Findings findings) {
        BitSet impossible = Records.both(
                sound, Records.either(Records.below(sd, 0), Records.above(sd, (limits.max() - limits.min()) / 2)));
        if (2 * impossible.cardinality() > sound.cardinality()) {
            findings.warning(
                    "Most standard deviations of " + channel.name()
                            + " are impossible. Its means are kept, but its turbulence is wrong. Check the sensor's sd_column, or remove that key.");
            return new BitSet();
        }
        return impossible;
    }

    /** In the unit of the channel. */
    private record Limits(double min, double max) {
        static Limits of(Quantity quantity, Options options) {
            return switch (quantity) {
                case SPEED -> new Limits(options.minSpeedMs(), options.maxSpeedMs());
                case DIRECTION -> new Limits(options.minDirectionDeg(), options.maxDirectionDeg());
                case TEMPERATURE -> in(Unit.CELSIUS, options.minTemperatureC(), options.maxTemperatureC());
                case PRESSURE -> in(Unit.HECTOPASCALS, options.minPressureHpa(), options.maxPressureHpa());
                case HUMIDITY -> in(Unit.PERCENT, options.minHumidityPercent(), options.maxHumidityPercent());
                case U, V -> new Limits(-options.maxSpeedMs(), options.maxSpeedMs());
            };
        }

        private static Limits in(Unit unit, double min, double max) {
            return new Limits(unit.toInternal(min), unit.toInternal(max));
        }

        BitSet within(Column values) {
            return Records.between(values, min - ROUNDING * Math.abs(min), max + ROUNDING * Math.abs(max));
        }
    }
}
