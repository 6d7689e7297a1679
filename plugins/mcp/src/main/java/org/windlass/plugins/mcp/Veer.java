package org.windlass.plugins.mcp;

import java.util.ArrayList;
import java.util.List;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.wind.Directions;

/** The circular mean of the site's direction less the reference's, from pairs in which both speeds exceed 3 m/s. */
final class Veer {
    private static final double LEAST_SPEED_MS = 3;
    private static final int LEAST_PAIRS = 10;

    private Veer() {}

    /** Degrees clockwise for each sector; 0 where nothing is known. */
    static Column bySector(Groups groups, Findings findings) {
        double[] veerDeg = new double[groups.undirected()];
        if (groups.all().stream().allMatch(pair -> Double.isNaN(pair.siteDeg()))) {
            findings.warning(
                    "The site has no direction in the concurrent period, so the reference's direction stands, without veer. The wind rose may be turned, and the wakes with it. Add a vane to the mast's sensors.");
            return Column.of(veerDeg);
        }
        if (!groups.directed()) {
            return Column.of(veerDeg);
        }
        double overallDeg = meanDeg(groups.all(), 1);
        if (Double.isNaN(overallDeg)) {
            findings.warning(
                    "The concurrent records above 3 m/s give no veer, so the reference's direction stands. The wind rose may be turned, and the wakes with it. Check the vanes of site and reference.");
            return Column.of(veerDeg);
        }
        List<String> borrowed = new ArrayList<>();
        for (int sector = 0; sector < veerDeg.length; sector++) {
            veerDeg[sector] = meanDeg(groups.own(sector), LEAST_PAIRS);
            if (Double.isNaN(veerDeg[sector])) {
                double pooledDeg = meanDeg(groups.withNeighbours(sector), LEAST_PAIRS);
                veerDeg[sector] = Double.isNaN(pooledDeg) ? overallDeg : pooledDeg;
                borrowed.add(groups.label(sector)
                        + (Double.isNaN(pooledDeg) ? " from all sectors" : " from its neighbours"));
            }
        }
        if (!borrowed.isEmpty()) {
            findings.info("Sectors with fewer than " + LEAST_PAIRS
                    + " pairs of directions above 3 m/s borrow their veer: " + Words.list(borrowed) + ".");
        }
        return Column.of(veerDeg);
    }

    /** NaN with too few usable pairs, or if their turns cancel. */
    private static double meanDeg(List<Pair> pairs, int leastPairs) {
        Column turnsDeg = Column.of(pairs.stream()
                .filter(pair -> pair.referenceMs() > LEAST_SPEED_MS && pair.siteMs() > LEAST_SPEED_MS)
                .mapToDouble(pair -> pair.siteDeg() - pair.referenceDeg())
                .toArray());
        return turnsDeg.count() < leastPairs ? Double.NaN : Directions.wrap(Directions.mean(turnsDeg));
    }
}
