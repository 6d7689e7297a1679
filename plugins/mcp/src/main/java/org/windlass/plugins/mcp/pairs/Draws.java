package org.windlass.plugins.mcp.pairs;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.special.Erf;
import org.windlass.api.Column;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindSeries;

/**
 * Seeded numbers between 0 and 1, one for each record of a reference, that are stratified by sector and by 1 m/s.
 *
 * <p>The m records of a cell get one number from each m-th of the range, in a random order, and the numbers lie in
 * mirror pairs about ½. So a mean over the records has almost none of the noise of independent draws.
 */
public final class Draws {
    /** The last bin of speed is open. */
    public static final int BINS = 60;

    private static final double EDGE = 1e-9;

    private final WindSeries reference;
    private final Sectors sectors;
    private final int[] records;
    private final int[] cells;
    private final double[] numbers;

    private Draws(WindSeries reference, Sectors sectors, int[] records, int[] cells, long seed) {
        this.reference = reference;
        this.sectors = sectors;
        this.records = records;
        this.cells = cells;
        int[] ends = Pairs.counts(cells, (sectors.count() + 1) * BINS);
        SplittableRandom random = new SplittableRandom(seed);
        double[] stock = new double[records.length];
        for (int cell = 0, from = 0; cell < ends.length; cell++) {
            fill(stock, from, ends[cell], random);
            from += ends[cell];
            ends[cell] = from;
        }
        numbers = dealt(stock, cells, ends);
    }

    /** For the records that have a speed, which are then counted from 0 in the order of time. */
    public static Draws of(WindSeries reference, Sectors sectors, long seed) {
        int[] records = present(reference.speedMs());
        return new Draws(reference, sectors, records, cells(reference, sectors, records), seed);
    }

    /** Other numbers for the same records. */
    public Draws again(long seed) {
        return new Draws(reference, sectors, records, cells, seed);
    }

    public WindSeries reference() {
        return reference;
    }

    public int count() {
        return records.length;
    }

    /** The place of a draw on the time axis. */
    public int record(int k) {
        return records[k];
    }

    public double referenceMs(int k) {
        return reference.speedMs().get(records[k]);
    }

    /** Its index among the {@link Groups}. */
    public int group(int k) {
        return cells[k] / BINS;
    }

    public double number(int k) {
        return numbers[k];
    }

    /** The numbers on the time axis; NaN where the reference has no speed. */
    public Column byRecord() {
        double[] byRecord = new double[reference.time().size()];
        Arrays.fill(byRecord, Double.NaN);
        for (int k = 0; k < records.length; k++) {
            byRecord[records[k]] = numbers[k];
        }
        return Column.of(byRecord);
    }

    public static int binOf(double referenceMs) {
        return referenceMs < BINS ? (int) referenceMs : BINS - 1;
    }

    /** The standard normal value that has this share below it. */
    public static double normal(double draw) {
        return Math.sqrt(2) * Erf.erfInv(2 * draw - 1);
    }

    private static int[] present(Column speedMs) {
        int[] records = new int[speedMs.count()];
        for (int i = 0, k = 0; k < records.length; i++) {
            records[k] = i;
            k += speedMs.has(i) ? 1 : 0;
        }
        return records;
    }

    private static int[] cells(WindSeries reference, Sectors sectors, int[] records) {
        Column speedMs = reference.speedMs();
        Column directionDeg = reference.directionDeg();
        int[] cells = new int[records.length];
        for (int k = 0; k < cells.length; k++) {
            cells[k] = Groups.indexOf(sectors, directionDeg.get(records[k])) * BINS + binOf(speedMs.get(records[k]));
        }
        return cells;
    }

    /** Each record takes the last number that is left in its cell's part of the stock. */
    private static double[] dealt(double[] stock, int[] cells, int[] ends) {
        double[] numbers = new double[cells.length];
        for (int k = 0; k < numbers.length; k++) {
            numbers[k] = stock[--ends[cells[k]]];
        }
        return numbers;
    }

    private static void fill(double[] stock, int from, int count, SplittableRandom random) {
        for (int k = 0; 2 * k < count; k++) {
            stock[from + k] = (k + EDGE + (1 - 2 * EDGE) * random.nextDouble()) / count;
            stock[from + count - 1 - k] = 1 - stock[from + k];
        }
        for (int k = count - 1; k > 0; k--) {
            int other = from + (int) ((k + 1) * random.nextDouble());
            double kept = stock[from + k];
            stock[from + k] = stock[other];
            stock[other] = kept;
        }
    }
}
