package org.windlass.plugins.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.windlass.api.Column;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Sectors;

/**
 * Finds a cup's tower shadow as a dip in its ratio to a partner, by 5° bin and for speeds over 4 m/s.
 *
 * <p>Each bin takes the median, so that spells of ice or drag do not count.
 */
final class RatioDip {
    private static final Sectors BINS = new Sectors(72);
    private static final double LEAST_SPEED_MS = 4;
    private static final int LEAST_IN_BIN = 10;
    private static final int LEAST_IN_CORE = 50;
    private static final double LEAST_DEPTH = 0.05;
    private static final double CORE_DEG = 15;
    private static final double FLANK_FROM_DEG = 25;
    private static final double FLANK_UNTIL_DEG = 50;

    private record Bin(double directionDeg, int records, double median, double upperQuartile) {}

    private RatioDip() {}

    /** The direction in which the cup is shadowed, if the dip is deep, steady, and seen to end on both sides. */
    static OptionalDouble centreDeg(Column cup, Column partner, Column directionDeg) {
        List<Bin> bins = bins(cup, partner, directionDeg);
        if (bins.isEmpty()) {
            return OptionalDouble.empty();
        }
        double usual = Quantiles.median(bins.stream().mapToDouble(Bin::median).toArray());
        Bin lowest = Collections.min(bins, Comparator.comparingDouble(Bin::median));
        double halfway = (usual + lowest.median()) / 2;
        List<Bin> core = between(bins, lowest, -CORE_DEG, CORE_DEG)
                .filter(bin -> bin.median() < halfway)
                .toList();
        boolean clear = lowest.median() <= Math.min(1, usual) * (1 - LEAST_DEPTH)
                && lowest.upperQuartile() < halfway
                && core.stream().mapToInt(Bin::records).sum() >= LEAST_IN_CORE
                && between(bins, lowest, FLANK_FROM_DEG, FLANK_UNTIL_DEG).anyMatch(bin -> bin.median() > halfway)
                && between(bins, lowest, -FLANK_UNTIL_DEG, -FLANK_FROM_DEG).anyMatch(bin -> bin.median() > halfway);
        if (!clear) {
            return OptionalDouble.empty();
        }
        double moment = 0;
        double weight = 0;
        for (Bin bin : core) {
            moment += (halfway - bin.median()) * Directions.wrap(bin.directionDeg() - lowest.directionDeg());
            weight += halfway - bin.median();
        }
        return OptionalDouble.of(Directions.normalise(Math.rint(lowest.directionDeg() + moment / weight)));
    }

    private static Stream<Bin> between(List<Bin> bins, Bin origin, double fromDeg, double untilDeg) {
        return bins.stream().filter(bin -> {
            double turnDeg = Directions.wrap(bin.directionDeg() - origin.directionDeg());
            return turnDeg >= fromDeg && turnDeg <= untilDeg;
        });
    }

    private static List<Bin> bins(Column cup, Column partner, Column directionDeg) {
        double[][] ratios = ratiosByBin(cup, partner, directionDeg);
        List<Bin> bins = new ArrayList<>();
        for (int bin = 0; bin < ratios.length; bin++) {
            if (ratios[bin].length >= LEAST_IN_BIN) {
                bins.add(new Bin(
                        BINS.centreDeg(bin),
                        ratios[bin].length,
                        Quantiles.median(ratios[bin].clone()),
                        Quantiles.of(ratios[bin], 0.75)));
            }
        }
        return bins;
    }

    private static double[][] ratiosByBin(Column cup, Column partner, Column directionDeg) {
        double[][] ratios = new double[BINS.count()][LEAST_IN_BIN];
        int[] counts = new int[BINS.count()];
        for (int i = 0; i < cup.size(); i++) {
            if (directionDeg.has(i) && cup.get(i) > Cups.CALM_BELOW_MS && partner.get(i) > LEAST_SPEED_MS) {
                int bin = BINS.indexOf(directionDeg.get(i));
                if (counts[bin] == ratios[bin].length) {
                    ratios[bin] = Arrays.copyOf(ratios[bin], 2 * counts[bin]);
                }
                ratios[bin][counts[bin]++] = cup.get(i) / partner.get(i);
            }
        }
        for (int bin = 0; bin < ratios.length; bin++) {
            ratios[bin] = Arrays.copyOf(ratios[bin], counts[bin]);
        }
        return ratios;
    }
}
