package org.windlass.plugins.quality;

import java.util.ArrayList;
import java.util.BitSet;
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

/**
 * Flags a cup that stands while the nearest one turns.
 *
 * <p>The whole standstill is flagged, its calms too: to keep only those would leave a dead cup with a mean near zero.
 */
@Extension
public final class DeadCupRule implements QualityRule<DeadCupRule.Options> {
    private static final double LEAST_CORRELATION = 0.5;
    private static final int LEAST_RECORDS = 100;

    public record Options(
            @Option(doc = "A cup that reads less than this stands still.", byDefault = "0.4", min = 0)
            double belowMs,

            @Option(
                    doc =
                            "The wind that the nearest cup must show. A low value takes the edges of real calms, and so raises the mean.",
                    byDefault = "3",
                    min = 0)
            double otherAboveMs) {
        public Options {
            if (otherAboveMs < belowMs) {
                throw new InputException(
                        "other_above_ms is " + Words.plain(otherAboveMs) + ", which is under below_ms, "
                                + Words.plain(belowMs) + ", so that calms would be flagged.",
                        "Raise the first or lower the second.");
            }
        }
    }

    @Override
    public String id() {
        return "dead-cup";
    }

    @Override
    public String description() {
        return "Flags a cup that stands still while the nearest one shows wind.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public List<Flags> check(Series series, Options options, Findings findings) {
        List<Flags> flags = new ArrayList<>();
        for (Channel cup : series.channels(Quantity.SPEED)) {
            List<Channel> related = Cups.others(series, cup).stream()
                    .filter(other -> !unrelated(cup.values(), other.values(), options))
                    .toList();
            if (!related.isEmpty()) {
                Witnesses witnesses = new Witnesses(related, cup.heightM());
                BitSet standing = Records.below(cup.values(), options.belowMs());
                flags.add(new Flags(
                        cup.name(),
                        Records.inRuns(
                                standing,
                                run -> run.records().anyMatch(i -> witnesses.firstMs(i) > options.otherAboveMs()))));
            }
        }
        if (flags.isEmpty()) {
            findings.info("The dead-cup rule was not run, because there are no two speed sensors in the same wind.");
        }
        return flags;
    }

    /** Whether two sensors are seen not to follow each other while both turn. */
    private static boolean unrelated(Column first, Column second, Options options) {
        int count = 0;
        double x = 0;
        double y = 0;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int i = 0; i < first.size(); i++) {
            double a = first.get(i);
            double b = second.get(i);
            if (a >= options.belowMs() && b >= options.belowMs()) {
                count++;
                x += a;
                y += b;
                xx += a * a;
                yy += b * b;
                xy += a * b;
            }
        }
        double spread = Math.sqrt((count * xx - x * x) * (count * yy - y * y));
        // Sensors that hardly vary show nothing either way.
        return count >= LEAST_RECORDS
                && spread > 0.25 * count * count
                && count * xy - x * y < LEAST_CORRELATION * spread;
    }
}
