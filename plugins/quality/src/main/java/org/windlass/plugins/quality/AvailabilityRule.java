package org.windlass.plugins.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.Statistic;

/** Flags the records of a lidar or sodar that rest on too few samples. A direction without an availability of its own takes that of the speed at its height. */
@Extension
public final class AvailabilityRule implements QualityRule<AvailabilityRule.Options> {
    private static final double ROUNDING = 1e-9;

    public record Options(
            @Option(doc = "The least share of valid samples in a record.", byDefault = "80", min = 0, max = 100)
            double minPercent) {}

    @Override
    public String id() {
        return "availability";
    }

    @Override
    public String description() {
        return "Flags the records of a lidar or sodar with too small a share of valid samples.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public List<Flags> check(Series series, Options options, Findings findings) {
        double least = options.minPercent() / 100 - ROUNDING;
        List<Flags> flags = new ArrayList<>();
        for (Channel channel : series.channels()) {
            availability(series, channel)
                    .ifPresent(share -> flags.add(new Flags(
                            channel.name(), Records.among(Records.below(share, least), channel.values()::has))));
        }
        if (flags.isEmpty()) {
            findings.info("The availability rule was not run, because no sensor gives its share of valid samples.");
        }
        return flags;
    }

    private static Optional<Column> availability(Series series, Channel channel) {
        Optional<Column> own = channel.statistic(Statistic.AVAILABILITY);
        if (own.isPresent() || channel.measures() != Quantity.DIRECTION) {
            return own;
        }
        List<Channel> speeds = series.channels(Quantity.SPEED).stream()
                .filter(speed -> speed.heightM() == channel.heightM())
                .toList();
        return speeds.size() == 1 ? speeds.get(0).statistic(Statistic.AVAILABILITY) : Optional.empty();
    }
}
