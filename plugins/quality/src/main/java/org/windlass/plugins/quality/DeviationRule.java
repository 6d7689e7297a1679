package org.windlass.plugins.quality;

import java.util.ArrayList;
import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.Statistic;
import org.windlass.api.wind.TimeAxis;

/**
 * Flags speeds whose scatter within the record is implausible.
 *
 * <pre>
 *   v > 1 m/s and σ ≤ 0.02 v,   or σ ≥ 0.22 v + 1.1 m/s,   or max − min ≥ 20 m/s
 * </pre>
 *
 * These are the defaults of Continuum. Stable air, forests and storms pass them too, so a record must also be at odds with the other cups or, where there is none, with its own neighbours in time.
 */
@Extension
public final class DeviationRule implements QualityRule<DeviationRule.Options> {
    private static final double ROUNDING = 1e-9;

    /** Two standard deviations of the same weather differ by less than this factor. */
    private static final double ALIKE = 2.5;

    private static final int NEIGHBOURS = 6;

    /** No weather gives a tenth of the lower limit, or twice the upper. */
    private static final double FAR_BELOW = 0.1;

    private static final double FAR_ABOVE = 2;

    /** Real extremes lie some five standard deviations apart, and under twice the mean in a storm. */
    private static final double MOST_SPAN_IN_SDS = 10;

    private static final double MOST_SPAN_IN_MEANS = 2;

    public record Options(
            @Option(
                    doc = "The lower limit of the standard deviation, as a share of the speed.",
                    byDefault = "0.02",
                    min = 0,
                    max = 1)
            double minRatio,

            @Option(
                    doc = "The upper limit of the standard deviation is this share of the speed, plus max_offset_ms.",
                    byDefault = "0.22",
                    min = 0)
            double maxRatio,

            @Option(doc = "The upper limit of the standard deviation in a calm.", byDefault = "1.1", min = 0)
            double maxOffsetMs,

            @Option(doc = "The limit of a record's maximum less its minimum.", byDefault = "20", min = 0)
            double maxSpanMs,

            @Option(
                    doc = "Whether to keep a record past a limit if other cups or records show the same weather.",
                    byDefault = "true")
            boolean spareWeather) {
        public Options {
            if (minRatio >= maxRatio) {
                throw new InputException(
                        "min_ratio is " + Words.plain(minRatio) + ", which is not below max_ratio, "
                                + Words.plain(maxRatio) + ".",
                        "Lower the first limit or raise the second.");
            }
        }
    }

    @Override
    public String id() {
        return "deviation";
    }

    @Override
    public String description() {
        return "Flags speeds with an implausible standard deviation or span that the weather does not explain.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public List<Flags> check(Series series, Options options, Findings findings) {
        TimeAxis time = series.time();
        List<Channel> cups = series.channels(Quantity.SPEED);
        List<Column> sds =
                cups.stream().map(cup -> Deviations.recorded(cup, time)).toList();
        Column none = Column.constant(time.size(), Double.NaN);
        List<Flags> flags = new ArrayList<>();
        for (int c = 0; c < cups.size(); c++) {
            Channel cup = cups.get(c);
            Column sd = sds.get(c);
            int blank = cup.statistic(Statistic.SD).map(Column::count).orElse(0) - sd.count();
            if (blank > 0) {
                findings.warning(
                        "The standard deviation of " + cup.name() + " is zero in " + Words.count(blank, "record")
                                + " while its mean moves. The speeds are kept, but their turbulence is too low. Check the sensor's sd_column.");
            }
            Column span = span(cup, none);
            if (sd.count() + span.count() > 0) {
                List<Column> others = new ArrayList<>(sds);
                others.remove(c);
                Scatter scatter = new Scatter(cup.values(), sd, span, others, options);
                // A shorter record has less scatter by nature, and a longer one more.
                flags.add(new Flags(
                        cup.name(),
                        Records.among(
                                Records.either(Records.present(sd), Records.present(span)),
                                i -> (time.stepS() >= Records.TEN_MINUTES_S && scatter.tooLow(i))
                                        || (time.stepS() <= Records.TEN_MINUTES_S
                                                && (scatter.tooHigh(i) || scatter.tooWide(i))))));
            }
        }
        if (flags.isEmpty()) {
            findings.info(
                    "The deviation rule was not run, because no speed has a standard deviation or both extremes.");
        } else if (time.stepS() != Records.TEN_MINUTES_S) {
            findings.info("The deviation rule used only its "
                    + (time.stepS() > Records.TEN_MINUTES_S ? "lower limit" : "upper limits")
                    + ", because the records are not of ten minutes.");
        }
        return flags;
    }

    /** {@code none} stands for the span of a cup that lacks an extreme. */
    private static Column span(Channel cup, Column none) {
        Column min = cup.statistic(Statistic.MIN).orElse(null);
        Column max = cup.statistic(Statistic.MAX).orElse(null);
        return min == null || max == null ? none : Column.generate(min.size(), i -> max.get(i) - min.get(i));
    }

    /** The scatter of one cup, and the standard deviations of the others, all in m/s. */
    private record Scatter(Column mean, Column sd, Column span, List<Column> others, Options options) {
        boolean tooLow(int i) {
            double limit = options.minRatio() * mean.get(i);
            return mean.get(i) > Cups.CALM_BELOW_MS
                    && sd.get(i) <= limit + ROUNDING
                    && (!options.spareWeather()
                            || sd.get(i) <= FAR_BELOW * limit
                            || comparable(i).stream().allMatch(other -> other > ALIKE * sd.get(i)));
        }

        boolean tooHigh(int i) {
            double limit = options.maxRatio() * mean.get(i) + options.maxOffsetMs();
            return sd.get(i) >= limit - ROUNDING
                    && (!options.spareWeather()
                            || (sd.get(i) >= FAR_ABOVE * limit && witnesses(i).isEmpty())
                            || comparable(i).stream().allMatch(other -> ALIKE * other < sd.get(i)));
        }

        boolean tooWide(int i) {
            double natural = sd.has(i) ? MOST_SPAN_IN_SDS * sd.get(i) : MOST_SPAN_IN_MEANS * mean.get(i);
            return span.get(i) >= options.maxSpanMs() - ROUNDING && (!options.spareWeather() || span.get(i) > natural);
        }

        private List<Double> witnesses(int i) {
            return others.stream()
                    .filter(other -> other.get(i) > 0)
                    .map(other -> other.get(i))
                    .toList();
        }

        /** The other cups' standard deviations; failing those, the median of the cup's own nearby. */
        private List<Double> comparable(int i) {
            List<Double> witnesses = witnesses(i);
            if (!witnesses.isEmpty()) {
                return witnesses;
            }
            double[] around = Records.values(sd, i - NEIGHBOURS, i + 1 + NEIGHBOURS);
            around[NEIGHBOURS] = Double.NaN;
            double nearby = Quantiles.median(around);
            return Double.isNaN(nearby) ? List.of() : List.of(nearby);
        }
    }
}
