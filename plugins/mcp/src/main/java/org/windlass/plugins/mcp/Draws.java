package org.windlass.plugins.mcp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;

/**
 * Hands out stored pairs whose reference speed is like a given one.
 *
 * <p>Bins are 1 m/s wide, and a sparse one joins the next. Each bin is shuffled once, with a fixed seed, and then dealt round and round. So every pair is used equally often, and a mean over the draws has almost none of the noise of independent draws.
 */
final class Draws {
    private static final int LEAST_PER_BIN = 10;
    private static final long SEED = 1;

    private final NavigableMap<Double, Bin> binsFromMs = new TreeMap<>();

    /** There must be at least one pair. */
    Draws(List<Pair> pairs) {
        List<Pair> rising = new ArrayList<>(pairs);
        rising.sort(Comparator.comparingDouble(Pair::referenceMs));
        Random random = new Random(SEED);
        double fromMs = Double.NEGATIVE_INFINITY;
        int from = 0;
        for (int i = LEAST_PER_BIN; i <= rising.size() - LEAST_PER_BIN; i++) {
            double edgeMs = Math.floor(rising.get(i).referenceMs());
            if (i - from >= LEAST_PER_BIN && rising.get(i - 1).referenceMs() < edgeMs) {
                binsFromMs.put(fromMs, new Bin(rising.subList(from, i), random));
                fromMs = edgeMs;
                from = i;
            }
        }
        binsFromMs.put(fromMs, new Bin(rising.subList(from, rising.size()), random));
    }

    Pair next(double referenceMs) {
        return requireNonNull(binsFromMs.floorEntry(referenceMs)).getValue().next();
    }

    private static final class Bin {
        private final List<Pair> pairs;
        private int dealt;

        Bin(List<Pair> pairs, Random random) {
            this.pairs = new ArrayList<>(pairs);
            Collections.shuffle(this.pairs, random);
        }

        Pair next() {
            return pairs.get(dealt++ % pairs.size());
        }
    }
}
