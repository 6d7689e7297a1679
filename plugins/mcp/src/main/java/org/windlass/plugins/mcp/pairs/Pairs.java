package org.windlass.plugins.mcp.pairs;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindSeries;
import org.windlass.stats.Sorting;

/** Records in which both reference and site have a speed, in the order of time. Either direction may be NaN. */
public final class Pairs {
    private final WindSeries site;
    private final WindSeries reference;
    private final int[] records;

    // By pair, since every fit runs through them several times.
    private final double[] referenceMs;
    private final double[] siteMs;

    private Pairs(WindSeries site, WindSeries reference, int[] records) {
        this.site = site;
        this.reference = reference;
        this.records = records;
        referenceMs = at(records, reference.speedMs());
        siteMs = at(records, site.speedMs());
    }

    public static Pairs of(WindSeries site, WindSeries reference) {
        if (!site.time().equals(reference.time())) {
            throw new IllegalArgumentException("Site and reference must lie on one time axis");
        }
        return new Pairs(site, reference, present(site.speedMs(), reference.speedMs()));
    }

    private static int[] present(Column first, Column second) {
        int[] records = new int[first.size()];
        int count = 0;
        for (int i = 0; i < records.length; i++) {
            if (first.has(i) && second.has(i)) {
                records[count++] = i;
            }
        }
        return Arrays.copyOf(records, count);
    }

    private static double[] at(int[] records, Column column) {
        double[] values = new double[records.length];
        for (int pair = 0; pair < values.length; pair++) {
            values[pair] = column.get(records[pair]);
        }
        return values;
    }

    public int size() {
        return records.length;
    }

    public double siteHeightM() {
        return site.heightM();
    }

    /** A pair's place on the time axis. */
    public int record(int pair) {
        return records[pair];
    }

    /** The number of pairs before a place on the time axis. */
    public int countBefore(int record) {
        int found = Arrays.binarySearch(records, record);
        return found >= 0 ? found : -found - 1;
    }

    public double referenceMs(int pair) {
        return referenceMs[pair];
    }

    public double siteMs(int pair) {
        return siteMs[pair];
    }

    public double referenceDeg(int pair) {
        return reference.directionDeg().get(records[pair]);
    }

    public double siteDeg(int pair) {
        return site.directionDeg().get(records[pair]);
    }

    /** With the reference's speed as x and the site's as y. */
    public Moments moments() {
        return Moments.of(referenceMs, siteMs);
    }

    public double leastReferenceMs() {
        double leastMs = Double.POSITIVE_INFINITY;
        for (double speedMs : referenceMs) {
            leastMs = speedMs < leastMs ? speedMs : leastMs;
        }
        return leastMs;
    }

    public double mostReferenceMs() {
        double mostMs = 0;
        for (double speedMs : referenceMs) {
            mostMs = speedMs > mostMs ? speedMs : mostMs;
        }
        return mostMs;
    }

    public double[] sortedReferenceMs() {
        return Sorting.sort(referenceMs.clone());
    }

    public double[] sortedSiteMs() {
        return Sorting.sort(siteMs.clone());
    }

    Pairs where(IntPredicate kept) {
        return new Pairs(
                site,
                reference,
                IntStream.range(0, size()).filter(kept).map(this::record).toArray());
    }

    /** One part for each of the {@link Groups}. */
    Pairs[] byGroup(Sectors sectors) {
        int[] groups = new int[size()];
        for (int pair = 0; pair < groups.length; pair++) {
            groups[pair] = Groups.indexOf(sectors, referenceDeg(pair));
        }
        return split(groups, sectors.count() + 1);
    }

    /** One part for each bin of the reference's speed. */
    public Pairs[] byBin() {
        return split(bins(), Draws.BINS);
    }

    /** Each pair's bin of the reference's speed. */
    int[] bins() {
        int[] bins = new int[size()];
        for (int pair = 0; pair < bins.length; pair++) {
            bins[pair] = Draws.binOf(referenceMs[pair]);
        }
        return bins;
    }

    private Pairs[] split(int[] partOf, int count) {
        int[][] members = members(partOf, counts(partOf, count));
        Pairs[] parts = new Pairs[count];
        for (int part = 0; part < count; part++) {
            parts[part] = new Pairs(site, reference, members[part]);
        }
        return parts;
    }

    private int[][] members(int[] partOf, int[] counts) {
        int[][] members = new int[counts.length][];
        for (int part = 0; part < members.length; part++) {
            members[part] = new int[counts[part]];
        }
        for (int pair = partOf.length - 1; pair >= 0; pair--) {
            members[partOf[pair]][--counts[partOf[pair]]] = records[pair];
        }
        return members;
    }

    /** How often each key from 0 up to a limit occurs. */
    static int[] counts(int[] keys, int limit) {
        int[] counts = new int[limit];
        for (int key : keys) {
            counts[key]++;
        }
        return counts;
    }
}
