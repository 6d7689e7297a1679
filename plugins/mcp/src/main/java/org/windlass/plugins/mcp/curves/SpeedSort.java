package org.windlass.plugins.mcp.curves;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Seasons;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.mcp.pairs.Dealer;
import org.windlass.plugins.mcp.pairs.Groups;
import org.windlass.plugins.mcp.pairs.Moments;
import org.windlass.plugins.mcp.pairs.Pairs;
import org.windlass.plugins.mcp.pairs.SectorOptions;
import org.windlass.plugins.mcp.pairs.Veer;

/**
 * For each sector, a line through the speeds of site and reference, each sorted by itself and then paired by rank.
 *
 * <p>Pairs whose reference speed is below the cutoff, the lesser of 4 m/s and half the reference's long-term mean, are
 * dropped. The line joins the centroids of the lower and the upper half of the rest, and below the cutoff it runs
 * straight to the origin. Reference records under 1 m/s get a random direction. The veer comes from records in which each
 * speed exceeds 3 m/s plus a quarter of its series' mean.
 *
 * @see "King and Hurley (2005), Wind Engineering 29, 217-241"
 */
@Extension
public final class SpeedSort implements McpMethod<SectorOptions> {
    private static final double MOST_CUTOFF_MS = 4;
    private static final double CALM_MS = 1;

    private record DogLeg(Line line, double cutoffMs) implements Curve {
        @Override
        public double siteMs(double referenceMs, double draw) {
            return referenceMs < cutoffMs ? referenceMs / cutoffMs * line.at(cutoffMs) : line.at(referenceMs);
        }
    }

    @Override
    public String id() {
        return "speed-sort";
    }

    @Override
    public String description() {
        return "For each sector, a line through the separately sorted speeds, with veer (King and Hurley 2005).";
    }

    @Override
    public Class<SectorOptions> optionsType() {
        return SectorOptions.class;
    }

    @Override
    public Plan plan(List<Pairing> pairings, @Nullable PowerCurve turbine, SectorOptions options, Findings findings) {
        WindSeries longTerm = pairings.get(0).longTerm();
        double meanMs = Seasons.mean(longTerm.time(), longTerm.speedMs());
        Dealer dealer = new Dealer(options);
        return new Plan(
                pairings.get(0).reference(), (site, reference, told) -> fit(site, reference, meanMs, dealer, told));
    }

    /** Without a plan, the concurrent records stand for the long term in the cutoff. */
    @Override
    public Relation fit(WindSeries site, WindSeries reference, SectorOptions options, Findings findings) {
        return fit(site, reference, reference.speedMs().mean(), new Dealer(options), findings);
    }

    private static Relation fit(
            WindSeries site, WindSeries reference, double longTermMs, Dealer dealer, Findings findings) {
        double cutoffMs = Math.min(MOST_CUTOFF_MS, longTermMs / 2);
        Groups groups = new Groups(dealer.sectors(), site, withCalmsScattered(reference, dealer.seed()));
        Moments all = groups.moments();
        Relation curves = new SectorCurves(
                "SpeedSort",
                groups,
                (pairs, moments) -> dogLeg(pairs, cutoffMs),
                new Veer(3 + all.meanX() / 4, 3 + all.meanY() / 4),
                dealer,
                findings);
        return (longTerm, told) -> curves.predict(withCalmsScattered(longTerm, dealer.seed()), told);
    }

    private static Optional<Curve> dogLeg(Pairs pairs, double cutoffMs) {
        double[] referenceMs = pairs.sortedReferenceMs();
        double[] siteMs = pairs.sortedSiteMs();
        int from = 0;
        while (from < referenceMs.length && referenceMs[from] < cutoffMs) {
            from++;
        }
        int lower = (pairs.size() - from) / 2;
        if (lower == 0 || referenceMs[from] == referenceMs[pairs.size() - 1]) {
            return Optional.empty();
        }
        int upper = pairs.size() - from - lower;
        double lowX = StatUtils.mean(referenceMs, from, lower);
        double lowY = StatUtils.mean(siteMs, from, lower);
        double slope = (StatUtils.mean(siteMs, from + lower, upper) - lowY)
                / (StatUtils.mean(referenceMs, from + lower, upper) - lowX);
        return Optional.of(new DogLeg(new Line(slope, lowY - slope * lowX), cutoffMs));
    }

    /** The calms go round the compass by the golden angle, which spreads any number of them evenly. */
    private static WindSeries withCalmsScattered(WindSeries reference, long seed) {
        if (reference.directionDeg().present().findAny().isEmpty()) {
            return reference;
        }
        Column speedMs = reference.speedMs();
        Column directionDeg = reference.directionDeg();
        double[] nextDeg = {new SplittableRandom(seed).nextDouble(360)};
        return new WindSeries(
                reference.heightM(),
                reference.time(),
                speedMs,
                Column.generate(reference.time().size(), i -> {
                    if (speedMs.get(i) < CALM_MS) {
                        nextDeg[0] = Directions.normalise(nextDeg[0] + 180 * (3 - Math.sqrt(5)));
                        return nextDeg[0];
                    }
                    return directionDeg.get(i);
                }));
    }
}
