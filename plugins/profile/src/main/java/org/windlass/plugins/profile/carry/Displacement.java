package org.windlass.plugins.profile.carry;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.map.Landscape;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.Series;

/**
 * The height d by which a forest or a town lifts the profile, in equal sectors from north.
 *
 * <p>Each record lies in a <em>zone</em>: its sector, or one more for the records without a direction. That one has the
 * mean of the sectors' heights.
 */
public final class Displacement {
    public static final String DOC =
            "The displacement height, which is taken off every height: one value, or one for each of equal sectors, clockwise from the one centred on north.";
    public static final String CANOPY_DOC =
            "The height of a forest, in place of displacement_m, which is then 0.7 times it. One value, or one per sector.";
    public static final double MOST_M = 100;
    public static final Displacement NONE = new Displacement(new double[] {0});

    private final Sectors sectors;
    private final double[] zonesM;

    private Displacement(double[] sectorsM) {
        sectors = new Sectors(sectorsM.length);
        zonesM = Arrays.copyOf(sectorsM, sectorsM.length + 1);
        zonesM[sectorsM.length] = Arrays.stream(sectorsM).average().orElseThrow();
    }

    /** From a method's two options, of which at most one may be given. */
    public static Displacement of(@Nullable List<Double> displacementM, @Nullable List<Double> canopyHeightM) {
        if (displacementM != null && canopyHeightM != null) {
            throw new InputException(
                    "displacement_m and canopy_height_m both set the displacement height.", "Keep one of them.");
        }
        List<Double> givenM = displacementM != null ? displacementM : canopyHeightM;
        if (givenM == null) {
            return NONE;
        }
        if (givenM.isEmpty()) {
            throw new InputException(
                    "The list of displacement or canopy heights is empty.", "Give one height, or one for each sector.");
        }
        double share = displacementM != null ? 1 : Landscape.DISPLACED_SHARE;
        return new Displacement(
                givenM.stream().mapToDouble(heightM -> share * heightM).toArray());
    }

    public double highestM() {
        return Arrays.stream(zonesM).max().orElseThrow();
    }

    /** The top of what causes the displacement. No law of the profile holds below it. */
    public double canopyM() {
        return highestM() / Landscape.DISPLACED_SHARE;
    }

    /** The zone of each record, by the vane nearest to a height. */
    public int[] zones(Series series, double vaneM) {
        return sectors.count() == 1
                ? new int[series.time().size()]
                : Vanes.sectorsOf(series, vaneM, sectors, "A displacement height by sector");
    }

    /** A function of d, for each zone. */
    public double[] byZone(DoubleUnaryOperator function) {
        return Arrays.stream(zonesM).map(function).toArray();
    }

    /** ln(z − d), for each zone. */
    public double[] logHeights(double heightM) {
        return byZone(d -> Math.log(heightM - d));
    }

    /** ln((z2 − d) / (z1 − d)), for each zone. */
    public double[] logRatios(double fromM, double toM) {
        return byZone(d -> Math.log((toM - d) / (fromM - d)));
    }

    /** States what is taken for the records without a direction, if there are any. */
    public void explain(Mast mast, double vaneM, Findings findings) {
        if (sectors.count() > 1) {
            int[] zones = zones(mast.series(), vaneM);
            Column speedMs = mast.speedMs(vaneM);
            if (IntStream.range(0, zones.length).anyMatch(i -> zones[i] == sectors.count() && speedMs.has(i))) {
                findings.assumption("Records without a direction have the mean displacement height of the sectors, "
                        + Words.fixed(zonesM[sectors.count()], 1) + " m.");
            }
        }
    }

    /** The mean of a function of d over a range of directions, which need not match the sectors. */
    double meanOver(double centreDeg, double widthDeg, DoubleUnaryOperator function) {
        double sum = 0;
        double covered = 0;
        for (int s = 0; s < sectors.count(); s++) {
            for (int turn = -1; turn <= 1; turn++) {
                double offsetDeg = Directions.wrap(sectors.centreDeg(s) - centreDeg) + 360 * turn;
                double overlapDeg = Math.min(widthDeg / 2, offsetDeg + sectors.widthDeg() / 2)
                        - Math.max(-widthDeg / 2, offsetDeg - sectors.widthDeg() / 2);
                if (overlapDeg > 0) {
                    sum += overlapDeg * function.applyAsDouble(zonesM[s]);
                    covered += overlapDeg;
                }
            }
        }
        return sum / covered;
    }
}
