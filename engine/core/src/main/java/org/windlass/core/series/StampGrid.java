package org.windlass.core.series;

import java.util.Arrays;
import java.util.OptionalLong;
import org.windlass.api.wind.TimeAxis;

/** The regular grid on which a series' stamps lie: every {@code stepS} seconds, one of them at {@code phaseS}. */
record StampGrid(int stepS, long phaseS) {

    /** Loggers and spreadsheets miss the minute by a little. */
    private static final int MOST_JITTER_S = 30;

    private static final int DAY_S = 86_400;
    private static final long LONGEST_STEP_S = 366L * DAY_S;

    /** The commonest gap between sorted stamps. */
    static OptionalLong stepS(long[] sortedS) {
        long[] gapsS = new long[sortedS.length];
        int count = 0;
        for (int row = 1; row < sortedS.length; row++) {
            long gapS = sortedS[row] - sortedS[row - 1];
            if (gapS > 0 && gapS <= LONGEST_STEP_S) {
                gapsS[count++] =
                        Math.abs(gapS - TimeAxis.MONTH_S) < 3 * DAY_S ? TimeAxis.MONTH_S : toMinute(gapS, gapS);
            }
        }
        return commonest(Arrays.copyOf(gapsS, count));
    }

    /** Takes the commonest phase. There must be a stamp. */
    static StampGrid through(long[] stampsS, int stepS) {
        long[] phasesS = new long[stampsS.length];
        Arrays.setAll(phasesS, row -> Math.floorMod(toMinute(stampsS[row], stepS), stepS));
        return new StampGrid(stepS, commonest(phasesS).orElseThrow());
    }

    long nearestS(long stampS) {
        return phaseS + Math.floorDiv(stampS - phaseS + stepS / 2, stepS) * stepS;
    }

    /** How far a stamp may lie off the grid. Summer time moves a midnight by an hour. */
    int toleranceS() {
        return stepS >= DAY_S ? 3600 : Math.min(MOST_JITTER_S, stepS / 10);
    }

    private static long toMinute(long seconds, long stepS) {
        return stepS < 9 * MOST_JITTER_S ? seconds : Math.floorDiv(seconds + 30, 60) * 60;
    }

    /** The least of those that occur most often. It sorts the array. */
    private static OptionalLong commonest(long[] values) {
        Arrays.sort(values);
        OptionalLong best = OptionalLong.empty();
        int longest = 0;
        for (int from = 0, i = 1; i <= values.length; i++) {
            if (i == values.length || values[i] != values[from]) {
                if (i - from > longest) {
                    longest = i - from;
                    best = OptionalLong.of(values[from]);
                }
                from = i;
            }
        }
        return best;
    }
}
