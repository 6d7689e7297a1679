package org.windlass.templates.quality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;

/**
 * Flags a speed that stands far above both of its neighbours in time. A project's list replaces the default rules.
 *
 * <pre>
 * quality: [range, {method: example, max_rise_ms: 12}]
 * </pre>
 */
@Extension
public final class Example implements QualityRule<Example.Options> {

    /** Each component is a key of the project file, which the host binds, checks and documents. */
    public record Options(
            @Option(doc = "How far a speed may exceed those before and after it.", byDefault = "10", min = 1, max = 50)
            double maxRiseMs) {}

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "Lone peaks of speed.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public List<Flags> check(Series series, Options options, Findings findings) {
        if (series.time().stepS() > 3600) {
            findings.info("Peaks were not looked for, since a whole storm may fit into one record.");
            return List.of();
        }
        List<Flags> flags = new ArrayList<>();
        for (Channel cup : series.channels(Quantity.SPEED)) {
            Column speedMs = cup.values();
            BitSet peaks = new BitSet();
            for (int i = 1; i < speedMs.size() - 1; i++) {
                // A gap is NaN, so nothing is flagged in it or beside it.
                peaks.set(i, speedMs.get(i) - Math.max(speedMs.get(i - 1), speedMs.get(i + 1)) > options.maxRiseMs());
            }
            flags.add(new Flags(cup.name(), peaks));
        }
        return flags;
    }
}
