package org.windlass.plugins.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;

/**
 * Flags a single speed or temperature that stands far from both its neighbours, on the same side.
 *
 * <p>Over more than ten minutes the limit grows with the cube root of the step, as differences in turbulence do. Real peaks are more often up than down, so to flag them would lower the mean: a peak is kept if the series does not return from it, if another sensor shares it, or if the changes around it are large too.
 */
@Extension
public final class SpikeRule implements QualityRule<SpikeRule.Options> {
    private static final int NEIGHBOURS = 6;
    private static final double TIMES_NEARBY_CHANGE = 4;
    private static final double LEAST_SHARED = 0.25;

    /** A sensor is too restless to judge if a tenth of its changes exceed half the limit. */
    private static final double RESTLESS_QUANTILE = 0.9;

    private static final int LEAST_CHANGES = 30;

    public record Options(
            @Option(doc = "How far a ten-minute speed may stand from both its neighbours.", byDefault = "5", min = 0.1)
            double speedMs,

            @Option(
                    doc = "How far a ten-minute temperature may stand from both its neighbours.",
                    byDefault = "5",
                    min = 0.1)
            double temperatureK) {}

    @Override
    public String id() {
        return "spike";
    }

    @Override
    public String description() {
        return "Flags a lone speed or temperature far from both its neighbours, unless the weather explains it.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public List<Flags> check(Series series, Options options, Findings findings) {
        double growth = Math.cbrt(Math.max(1, (double) series.time().stepS() / Records.TEN_MINUTES_S));
        List<Flags> flags = new ArrayList<>();
        List<String> restless = new ArrayList<>();
        for (Channel channel : series.channels()) {
            if (channel.measures() != Quantity.SPEED && channel.measures() != Quantity.TEMPERATURE) {
                continue;
            }
            double limit = growth * (channel.measures() == Quantity.SPEED ? options.speedMs() : options.temperatureK());
            Column values = channel.values();
            Column changes =
                    Column.generate(values.size(), i -> Math.abs(values.get(i) - Records.valueAt(values, i - 1)));
            if (isRestless(changes, limit)) {
                restless.add(channel.name());
            } else {
                List<Channel> others = Cups.others(series, channel);
                flags.add(new Flags(channel.name(), Records.among(Records.above(changes, limit), i -> {
                    double peak = peak(values, i);
                    return Math.abs(peak) > limit
                            && Math.abs(values.get(i + 1) - values.get(i - 1)) < Math.abs(peak)
                            && !amidLargeChanges(changes, i, peak)
                            && others.stream().noneMatch(other -> shares(other.values(), i, peak));
                })));
            }
        }
        if (!restless.isEmpty()) {
            findings.info("The spike rule was not run on " + Words.list(restless)
                    + ", whose ordinary changes are too large to tell a spike from.");
        } else if (flags.isEmpty()) {
            findings.info("The spike rule was not run, because there is no sensor of speed or temperature.");
        }
        return flags;
    }

    private static boolean isRestless(Column changes, double limit) {
        int count = changes.count();
        // The count of large changes spares nearly every sensor the search for the quantile.
        return count >= LEAST_CHANGES
                && Records.above(changes, limit / 2).cardinality() >= (1 - RESTLESS_QUANTILE) * (count - 1)
                && Quantiles.of(changes.toArray(), RESTLESS_QUANTILE) > limit / 2;
    }

    /** How far a value stands above the nearer of its neighbours, or below if negative; 0 if it lies between them or one is missing. */
    private static double peak(Column values, int i) {
        double before = values.get(i) - Records.valueAt(values, i - 1);
        double after = values.get(i) - Records.valueAt(values, i + 1);
        return before * after > 0 ? Math.copySign(Math.min(Math.abs(before), Math.abs(after)), before) : 0;
    }

    private static boolean amidLargeChanges(Column changes, int i, double peak) {
        double[] nearby = Records.values(changes, i - NEIGHBOURS, i + 2 + NEIGHBOURS);
        // The two changes that make the peak do not count.
        Arrays.fill(nearby, NEIGHBOURS, NEIGHBOURS + 2, Double.NaN);
        return TIMES_NEARBY_CHANGE * Quantiles.of(nearby, 0.75) > Math.abs(peak);
    }

    private static boolean shares(Column other, int i, double peak) {
        return (other.get(i) - (other.get(i - 1) + other.get(i + 1)) / 2) / peak >= LEAST_SHARED;
    }
}
