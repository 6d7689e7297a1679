package org.windlass.plugins.mcp.pairs;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.windlass.api.wind.WindSeries;
import org.windlass.stats.Sorting;

/** Records in which both reference and site have a speed, in the order of time. Either direction may be NaN. */
public final class Pairs {
    private final double siteHeightM;

    // By record, and shared by all parts of a split. Bare arrays spare the many fits of a run much of their time.
    private final double[] referenceMs;
    private final double[] siteMs;
    private final double[] referenceDeg;
    private final double[] siteDeg;

    private final int[] records;

    private Pairs(WindSeries site, WindSeries reference) {
        siteHeightM = site.heightM();
        referenceMs = reference.speedMs().toArray();
        siteMs = site.speedMs().toArray();
        referenceDeg = reference.directionDeg().toArray();
        siteDeg = site.directionDeg().toArray();
        int[] paired = new int[siteMs.length];
        int count = 0;
        for (int i = 0; i < paired.length; i++) {
            if (siteMs[i] >= 0 && referenceMs[i] >= 0) {
                paired[count++] = i;
            }
        }
        records = Arrays.copyOf(paired, count);
    }

    private Pairs(Pairs whole, int[] records) {
        siteHeightM = whole.siteHeightM;
        referenceMs = whole.referenceMs;
        siteMs = whole.siteMs;
        referenceDeg = whole.referenceDeg;
        siteDeg = whole.siteDeg;
        this.records = records;
    }

    public static Pairs of(WindSeries site, WindSeries reference) {
        if (!site.time().equals(reference.time())) {
            throw new IllegalArgumentException("Site and reference must lie on one time axis");
        }
        return new Pairs(site, reference);
    }

    public int size() {
        return records.length;
    }

    public double siteHeightM() {
        return siteHeightM;
    }

    /** A pair's place on the time axis. */
    public int record(int pair) {
        return records[pair];
    }

    public double referenceMs(int pair) {
        return referenceMs[records[pair]];
    }

    public double siteMs(int pair) {
        return siteMs[records[pair]];
    }

    public double referenceDeg(int pair) {
        return referenceDeg[records[pair]];
    }

    public double siteDeg(int pair) {
        return siteDeg[records[pair]];
    }

    public Pairs where(IntPredicate kept) {
        return split(2, pair -> kept.test(pair) ? 0 : 1).get(0);
    }

    public List<Pairs> split(int parts, IntUnaryOperator partOfPair) {
        int[] partOf = new int[records.length];
        int[] counts = new int[parts];
        for (int pair = 0; pair < records.length; pair++) {
            partOf[pair] = partOfPair.applyAsInt(pair);
            counts[partOf[pair]]++;
        }
        int[][] split = new int[parts][];
        Arrays.setAll(split, part -> new int[counts[part]]);
        for (int pair = records.length - 1; pair >= 0; pair--) {
            split[partOf[pair]][--counts[partOf[pair]]] = records[pair];
        }
        return Arrays.stream(split).map(part -> new Pairs(this, part)).toList();
    }

    /** A value of each pair, in rising order. */
    public double[] sorted(IntToDoubleFunction valueOfPair) {
        double[] values = new double[records.length];
        for (int pair = 0; pair < values.length; pair++) {
            values[pair] = valueOfPair.applyAsDouble(pair);
        }
        return Sorting.sort(values);
    }
}
