package org.windlass.plugins.mcp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.NoOptions;
import org.windlass.api.Words;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.Seasons;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.mcp.pairs.Pairs;
import org.windlass.plugins.mcp.pairs.SectorFits;

/**
 * Keeps the site's own records and directions, and scales their speeds by how the reference's long term differs from its
 * concurrent period.
 *
 * <pre>
 *   y′ = max(0, a·y + b)      a = s(long) / s(concurrent)      b = ȳ · (x̄(long) / x̄(concurrent) − a)
 * </pre>
 *
 * x is the reference's speed, s its standard deviation, and y the site's speed. All are weighted by season. The rose stays
 * that of the campaign, which must hold every month.
 *
 * @see "Melani et al. (2023)"
 */
@Extension
public final class LocalScaling implements McpMethod<NoOptions> {
    private record Spread(double meanMs, double deviationMs) {
        static Spread of(TimeAxis time, Column speedMs) {
            Column weights = Seasons.of(time, speedMs).weights();
            double meanMs = speedMs.mean(weights);
            return new Spread(
                    meanMs,
                    Math.sqrt(speedMs.map(speed -> (speed - meanMs) * (speed - meanMs))
                            .mean(weights)));
        }
    }

    private record Scaling(WindSeries site, Spread concurrent) implements Relation {
        @Override
        public boolean keepsMeasuredRecords() {
            return true;
        }

        @Override
        public WindSeries predict(WindSeries reference, Findings findings) {
            Spread longTerm = Spread.of(reference.time(), reference.speedMs());
            double factor = longTerm.deviationMs() / concurrent.deviationMs();
            double offsetMs =
                    Seasons.mean(site.time(), site.speedMs()) * (longTerm.meanMs() / concurrent.meanMs() - factor);
            Column scaledMs = site.speedMs().map(speed -> factor * speed + offsetMs);
            findings.info("Local scaling multiplies the measured speeds by " + Words.fixed(factor, 4) + " and adds "
                    + Words.fixed(offsetMs, 3) + " m/s. That takes "
                    + Words.count(scaledMs.present().filter(speed -> speed < 0).count(), "record")
                    + " below 0, where they stop. The wind rose stays that of the campaign.");
            return new WindSeries(
                    site.heightM(), site.time(), scaledMs.map(speed -> Math.max(0, speed)), site.directionDeg());
        }
    }

    @Override
    public String id() {
        return "local-scaling";
    }

    @Override
    public String description() {
        return "Scales the site's own records by the reference's long-term mean and deviation. It needs whole years.";
    }

    @Override
    public Class<NoOptions> optionsType() {
        return NoOptions.class;
    }

    /** The seasons are checked here, since a fit must be able to do without one month. */
    @Override
    public Plan plan(List<Pairing> pairings, @Nullable PowerCurve turbine, NoOptions options, Findings findings) {
        if (!Seasons.of(pairings.get(0).site().time(), pairings.get(0).pairedSpeedMs())
                .balanced()) {
            throw new InputException(
                    "Local scaling needs records of every month, but the mast and the reference "
                            + pairings.get(0).reference() + " do not share a whole year.",
                    "Choose another method under mcp, such as auto.");
        }
        return McpMethod.super.plan(pairings, turbine, options, findings);
    }

    @Override
    public Relation fit(WindSeries site, WindSeries reference, NoOptions options, Findings findings) {
        SectorFits.requireRise(Pairs.of(site, reference).moments());
        return new Scaling(
                new WindSeries(
                        site.heightM(),
                        site.time(),
                        site.speedMs().where(reference.speedMs()::has),
                        site.directionDeg()),
                Spread.of(site.time(), reference.speedMs().where(site.speedMs()::has)));
    }
}
