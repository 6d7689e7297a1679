package org.windlass.stats;

import java.util.Arrays;

/** Sorts measurements several times as fast as the JDK, above all in a Java that has just started. */
public final class Sorting {
    private static final int LEAST_DEALT = 16;
    private static final int MOST_MOVES_PER_VALUE = 8;

    private Sorting() {}

    /** The same as {@link Arrays#sort(double[])}. The values are dealt into bins of equal width, and each of those is then short. */
    public static double[] sort(double[] values) {
        if (values.length >= LEAST_DEALT) {
            deal(values);
        }
        if (!insert(values)) {
            Arrays.sort(values);
        }
        return values;
    }

    /** Leaves values alone whose range is zero or not finite. */
    private static void deal(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
        }
        double binsPerUnit = values.length / (greatest - least);
        if (binsPerUnit > 0 && binsPerUnit < Double.POSITIVE_INFINITY) {
            double[] given = values.clone();
            int[] ends = endsOfBins(given, least, binsPerUnit);
            for (double value : given) {
                values[--ends[(int) ((value - least) * binsPerUnit)]] = value;
            }
        }
    }

    private static int[] endsOfBins(double[] values, double least, double binsPerUnit) {
        int[] ends = new int[values.length + 1];
        for (double value : values) {
            ends[(int) ((value - least) * binsPerUnit)]++;
        }
        for (int bin = 1; bin < ends.length; bin++) {
            ends[bin] += ends[bin - 1];
        }
        return ends;
    }

    /** Sorts by insertion. Gives up once that has taken more moves than short bins would. */
    private static boolean insert(double[] values) {
        long movesLeft = (long) MOST_MOVES_PER_VALUE * values.length;
        for (int i = 1; i < values.length && movesLeft >= 0; i++) {
            double value = values[i];
            int place = i;
            while (place > 0 && Double.compare(values[place - 1], value) > 0) {
                values[place] = values[place - 1];
                place--;
            }
            values[place] = value;
            movesLeft -= i - place;
        }
        return movesLeft >= 0;
    }
}
