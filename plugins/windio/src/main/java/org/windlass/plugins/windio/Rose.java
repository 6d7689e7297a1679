package org.windlass.plugins.windio;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.read.ClimateReader;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.SpeedDistribution;
import org.windlass.api.wind.WindClimate;

/** Equal sectors, whose centres a file lists in any order. */
final class Rose {
    private static final int LEAST_SECTORS = 4;
    private static final int MOST_SECTORS = 720;
    private static final double ROUNDING_DEG = 0.06;

    private final Column centresDeg;
    private final List<Integer> clockwise;

    Rose(Part directions) {
        int count = directions.size();
        if (count < LEAST_SECTORS || count > MOST_SECTORS) {
            throw directions.fault(
                    "The wind has " + Words.count(count, "direction") + ".",
                    "Give from " + LEAST_SECTORS + " to " + MOST_SECTORS + " equal sectors all round the compass.");
        }
        centresDeg = Column.generate(
                count, i -> Directions.normalise(directions.item(i).number(-360, 720)));

        clockwise = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(centresDeg::get))
                .toList();
        for (int s = 0; s < count; s++) {
            if (Math.abs(centresDeg.get(clockwise.get(s)) - centresDeg.get(clockwise.get(0)) - s * 360.0 / count)
                    > ROUNDING_DEG) {
                throw directions.fault(
                        "The directions are not the centres of " + count + " equal sectors.",
                        "List each sector once, in equal steps all round the compass, also those without wind.");
            }
        }
    }

    int size() {
        return centresDeg.size();
    }

    /** Takes frequencies and speeds in the file's order of directions. */
    ClimateReader.Climate climate(
            Column frequencies,
            IntFunction<SpeedDistribution> speeds,
            @Nullable Double heightM,
            Part source,
            Findings findings) {
        double total = frequencies.present().sum();
        if (total == 0) {
            throw source.fault("No direction has any wind.", "Give probabilities that add up to 1.");
        }
        if (!addsUp(total, 1) && !addsUp(total, 100)) {
            findings.warning("The wind resource's probabilities add up to " + Words.plain(total)
                    + ", and are scaled to 1. If calms or other cases were left out, the energy is wrong: add them.");
        }
        return new ClimateReader.Climate(
                heightM,
                centresDeg.get(clockwise.get(0)),
                clockwise.stream()
                        .map(i -> new WindClimate.Sector(frequencies.get(i), speeds.apply(i)))
                        .toList(),
                null);
    }

    /** Whether a sum is the whole, give or take the rounding of its terms. */
    static boolean addsUp(double sum, double whole) {
        return Math.abs(sum - whole) <= 0.005 * whole;
    }
}
