package org.windlass.plugins.mcp.curves;

import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.mcp.pairs.Dealer;
import org.windlass.plugins.mcp.pairs.Draws;
import org.windlass.plugins.mcp.pairs.Moments;
import org.windlass.plugins.mcp.pairs.Pairs;
import org.windlass.plugins.mcp.pairs.SectorMethod;
import org.windlass.plugins.mcp.pairs.SectorOptions;

/**
 * For each sector, the site's speed that has the same rank as the reference's. The concurrent period thus gets the site's
 * whole distribution back, without residuals, and the series stays as smooth in time as the reference.
 *
 * <p>A draw picks among the ranks of equal reference speeds. Above the fitted speeds the curve has the slope of the
 * variance ratio, and below them it runs to the origin. Like the variance ratio, it passes on the reference's long-term
 * anomaly in full.
 */
@Extension
public final class QuantileMapping implements SectorMethod<SectorOptions> {
    private static final class Ranks implements Curve {
        private static final int SLOTS_PER_MS = 32;

        private final double[] referenceMs;
        private final double[] siteMs;
        private final Line line;

        /** For each slot of speed, the count below it, which leaves little to search. */
        private final int[] belowSlot;

        /** For each rank, how many from it onwards have its reference speed. */
        private final int[] equal;

        Ranks(Pairs pairs, Moments moments) {
            referenceMs = pairs.sortedReferenceMs();
            siteMs = pairs.sortedSiteMs();
            line = Line.varianceRatio(moments);
            belowSlot = countsBelowSlots(referenceMs);
            equal = countsOfEqual(referenceMs);
        }

        private static int[] countsOfEqual(double[] risingMs) {
            int[] equal = new int[risingMs.length];
            equal[equal.length - 1] = 1;
            for (int rank = equal.length - 2; rank >= 0; rank--) {
                equal[rank] = risingMs[rank] == risingMs[rank + 1] ? equal[rank + 1] + 1 : 1;
            }
            return equal;
        }

        private static int[] countsBelowSlots(double[] risingMs) {
            int[] below = new int[slotOf(risingMs[risingMs.length - 1]) + 2];
            for (double speedMs : risingMs) {
                below[slotOf(speedMs) + 1]++;
            }
            for (int slot = 1; slot < below.length; slot++) {
                below[slot] += below[slot - 1];
            }
            return below;
        }

        private static int slotOf(double speedMs) {
            return (int) ((speedMs < Draws.BINS ? speedMs : Draws.BINS) * SLOTS_PER_MS);
        }

        @Override
        public double siteMs(double speedMs, double draw) {
            int below = countBelow(speedMs);
            int last = referenceMs.length - 1;
            if (below > last) {
                return siteMs[last] + line.slope() * (speedMs - referenceMs[last]);
            }
            if (referenceMs[below] == speedMs) {
                return siteMs[below + (int) (draw * equal[below])];
            }
            if (below == 0) {
                return siteMs[0] * speedMs / referenceMs[0];
            }
            double share = (speedMs - referenceMs[below - 1]) / (referenceMs[below] - referenceMs[below - 1]);
            return siteMs[below - 1] + share * (siteMs[below] - siteMs[below - 1]);
        }

        private int countBelow(double speedMs) {
            int slot = Math.min(slotOf(speedMs), belowSlot.length - 2);
            int low = belowSlot[slot];
            int high = belowSlot[slot + 1];
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (referenceMs[middle] < speedMs) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        @Override
        public Line line() {
            return line;
        }
    }

    @Override
    public String id() {
        return "quantile-mapping";
    }

    @Override
    public String description() {
        return "For each sector, the site's speed of the same rank as the reference's, with veer.";
    }

    @Override
    public Class<SectorOptions> optionsType() {
        return SectorOptions.class;
    }

    @Override
    public Relation fit(
            WindSeries site, WindSeries reference, SectorOptions options, Dealer dealer, Findings findings) {
        return SectorCurves.of("Quantile mapping", site, reference, dealer, Ranks::new, findings);
    }
}
