package org.windlass.stats;

import java.util.Arrays;

/** Sorts long series of measurements several times as fast as the JDK, above all in a Java that has just started. */
public final class Sorting {
    private static final int LEAST_DEALT = 500;
    private static final int MOST_INSERTED = 40;

    private Sorting() {}

    /** The same as {@link Arrays#sort(double[])}. The values are dealt into bins of equal width, and each of those is then short. */
    public static double[] sort(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        double binsPerUnit = (values.length / 2.0) / (greatest - least);
        if (values.length < LEAST_DEALT || !(binsPerUnit > 0 && binsPerUnit < Double.POSITIVE_INFINITY)) {
            Arrays.sort(values);
            return values;
        }
        int[] starts = deal(values, least, binsPerUnit);
        for (int bin = 0; bin < starts.length - 1; bin++) {
            sort(values, starts[bin], starts[bin + 1]);
        }
        return values;
    }

    /** Gives the start of each bin, and the end of the last. */
    private static int[] deal(double[] values, double least, double binsPerUnit) {
        double[] given = values.clone();
        int[] starts = new int[values.length / 2 + 3];
        for (double value : given) {
            starts[(int) ((value - least) * binsPerUnit)]++;
        }
        for (int bin = 1; bin < starts.length; bin++) {
            starts[bin] += starts[bin - 1];
        }
        for (double value : given) {
            values[--starts[(int) ((value - least) * binsPerUnit)]] = value;
        }
        return starts;
    }

    private static void sort(double[] values, int from, int until) {
        for (int i = from + 1; i < until; i++) {
            double value = values[i];
            int place = i;
            while (place > from && Double.compare(values[place - 1], value) > 0) {
                values[place] = values[place - 1];
                place--;
            }
            values[place] = value;
            if (i - place > MOST_INSERTED) {
                Arrays.sort(values, from, until);
                return;
            }
        }
    }
}
