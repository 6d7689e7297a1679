package org.windlass.plugins.mcp.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.wind.Directions;

/** The circular mean of the site's direction less the reference's, from the pairs in which both speeds exceed a limit. */
public record Veer(double leastReferenceMs, double leastSiteMs) {
    public static final Veer USUAL = new Veer(3, 3);

    private static final int LEAST_PAIRS = 10;

    /** Degrees clockwise for each sector; 0 where nothing is known. */
    Column bySector(Groups groups, Findings findings) {
        double[] veerDeg = new double[groups.undirected()];
        Pairs all = groups.all();
        if (IntStream.range(0, all.size()).allMatch(pair -> Double.isNaN(all.siteDeg(pair)))) {
            findings.warning(
                    "The site has no direction in the concurrent period, so the reference's direction stands, without veer. The wind rose may be turned, and the wakes with it. Add a vane to the mast's sensors.");
            return Column.of(veerDeg);
        }
        if (!groups.directed()) {
            return Column.of(veerDeg);
        }
        List<String> borrowed = new ArrayList<>();
        for (int sector = 0; sector < veerDeg.length; sector++) {
            veerDeg[sector] = meanDeg(groups.own(sector), LEAST_PAIRS);
            if (Double.isNaN(veerDeg[sector])) {
                double pooledDeg = meanDeg(groups.withNeighbours(sector), LEAST_PAIRS);
                veerDeg[sector] = Double.isNaN(pooledDeg) ? meanDeg(all, 1) : pooledDeg;
                borrowed.add(groups.label(sector)
                        + (Double.isNaN(pooledDeg) ? " from all sectors" : " from its neighbours"));
            }
            if (Double.isNaN(veerDeg[sector])) {
                findings.warning(
                        "The concurrent records in fair wind give no veer, so the reference's direction stands. The wind rose may be turned, and the wakes with it. Check the vanes of site and reference.");
                return Column.constant(veerDeg.length, 0);
            }
        }
        if (!borrowed.isEmpty()) {
            findings.info("Sectors with fewer than " + LEAST_PAIRS
                    + " pairs of directions in fair wind borrow their veer: " + Words.list(borrowed) + ".");
        }
        return Column.of(veerDeg);
    }

    /** A pair's turn; NaN in light wind, or without both directions. */
    public double turnDeg(Pairs pairs, int pair) {
        return pairs.referenceMs(pair) > leastReferenceMs && pairs.siteMs(pair) > leastSiteMs
                ? pairs.siteDeg(pair) - pairs.referenceDeg(pair)
                : Double.NaN;
    }

    /** NaN with too few usable pairs, or if their turns cancel. */
    private double meanDeg(Pairs pairs, int leastPairs) {
        int count = 0;
        double east = 0;
        double north = 0;
        for (int pair = 0; pair < pairs.size(); pair++) {
            double turn = Math.toRadians(turnDeg(pairs, pair));
            if (!Double.isNaN(turn)) {
                count++;
                east += Math.sin(turn);
                north += Math.cos(turn);
            }
        }
        return count < leastPairs ? Double.NaN : Directions.wrap(Directions.ofVector(east, north));
    }
}
