package org.windlass.plugins.mcp.pairs;

import java.util.Arrays;
import org.windlass.stats.Sorting;

/** A value of each pair, to be drawn among the pairs of a like reference speed. Bins are 1 m/s wide, and a sparse one joins the next. */
public final class Deck {
    private static final int LEAST_PER_BIN = 10;

    private final int[] pileOfBin = new int[Draws.BINS];
    private final double[][] piles;

    /** Takes a value for each pair. There must be at least one. */
    public Deck(Pairs pairs, double[] values) {
        int[] bins = pairs.bins();
        piles = dealt(values, bins, joinSparse(Pairs.counts(bins, Draws.BINS), bins.length));
        for (double[] pile : piles) {
            Sorting.sort(pile);
        }
    }

    /** Gives each bin its pile, and returns the size of each pile. */
    private int[] joinSparse(int[] counts, int total) {
        int[] sizes = new int[Draws.BINS];
        int pile = 0;
        for (int bin = 0, left = total; bin < Draws.BINS; bin++) {
            if (sizes[pile] >= LEAST_PER_BIN && left >= LEAST_PER_BIN && counts[bin] > 0) {
                pile++;
            }
            pileOfBin[bin] = pile;
            sizes[pile] += counts[bin];
            left -= counts[bin];
        }
        return Arrays.copyOf(sizes, pile + 1);
    }

    private double[][] dealt(double[] values, int[] bins, int[] sizes) {
        double[][] dealt = new double[sizes.length][];
        for (int pile = 0; pile < dealt.length; pile++) {
            dealt[pile] = new double[sizes[pile]];
        }
        for (int pair = 0; pair < values.length; pair++) {
            int pile = pileOfBin[bins[pair]];
            dealt[pile][--sizes[pile]] = values[pair];
        }
        return dealt;
    }

    /** The value that has the share {@code draw} of its bin below it. */
    public double at(double referenceMs, double draw) {
        double[] pile = piles[pileOfBin[Draws.binOf(referenceMs)]];
        return pile[(int) (draw * pile.length)];
    }
}
