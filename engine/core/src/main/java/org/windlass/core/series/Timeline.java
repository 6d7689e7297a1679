package org.windlass.core.series;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.read.Period;
import org.windlass.api.read.Stamp;
import org.windlass.api.wind.TimeAxis;
import org.windlass.io.text.Stamps;

/** The time axis of a series, and the interval that each row of each file falls in. */
final class Timeline {
    private static final int MOST_INTERVALS = 6_000_000;
    private static final double FURTHEST_S = 8e9;
    private static final long OUTSIDE = Long.MIN_VALUE;
    private static final int HALF_A_DAY_S = 43_200;
    private static final int ROWS_THAT_SHOW_A_STEP = 23;

    private final List<Part> parts;
    private final long fromS;
    private final long untilS;
    private final TimeAxis time;

    /** By file and row; -1 outside the period. */
    private final int[][] intervals;

    private final BitSet recorded = new BitSet();
    private final LongSummaryStatistics span = new LongSummaryStatistics();
    private boolean rowByRow = true;

    Timeline(List<Part> parts, @Nullable Period period, ZoneId zone) {
        this.parts = parts;
        fromS = period == null ? Long.MIN_VALUE : period.fromS(zone);
        untilS = period == null ? Long.MAX_VALUE : period.untilS(zone);

        StampGrid grid = grid(period);
        long[][] startsS = parts.stream()
                .map(part -> grid.stepS() == TimeAxis.MONTH_S ? monthsS(part, zone) : startsS(part, grid))
                .toArray(long[][]::new);

        if (span.getCount() == 0) {
            throw nothingIn(requireNonNull(period));
        }
        long size = Math.round((double) (span.getMax() - span.getMin()) / grid.stepS()) + 1;
        if (size > MOST_INTERVALS) {
            throw new InputException(
                    placeOf(span.getMax(), startsS),
                    "From " + Stamps.utc(span.getMin()) + " (" + placeOf(span.getMin(), startsS) + ") to "
                            + Stamps.utc(span.getMax()) + " (here) in steps of " + Stamps.step(grid.stepS())
                            + " is past the limit of " + MOST_INTERVALS + " records.",
                    "Check these two stamps. Average fast data to 10 minutes, or choose a part with period.");
        }
        time = new TimeAxis(span.getMin(), grid.stepS(), (int) size);
        intervals = Arrays.stream(startsS).map(this::record).toArray(int[][]::new);
        if (records() < size) {
            checkOneStep(startsS);
        }
    }

    TimeAxis time() {
        return time;
    }

    /** The intervals that have a row. */
    int records() {
        return recorded.cardinality();
    }

    /** The rows whose interval an earlier one has. */
    long repeats() {
        return span.getCount() - records();
    }

    /** Whether there is one file, whose rows are the intervals themselves. */
    boolean isRowByRow() {
        return rowByRow && parts.size() == 1;
    }

    int interval(int part, int row) {
        return intervals[part][row];
    }

    /** The stamps of a period, each less a lead. Either end of an interval may carry the stamp, so both ends of the period count here. */
    private long[] stampsS(ToLongFunction<Part> leadS) {
        long[] stampsS =
                new long[parts.stream().mapToInt(part -> part.stampsS().size()).sum()];
        int count = 0;
        for (Part part : parts) {
            long lead = leadS.applyAsLong(part);
            for (int row = 0; row < part.stampsS().size(); row++) {
                if (!(Math.abs(part.stampsS().get(row)) <= FURTHEST_S)) {
                    throw new InputException(part.at(row), "The time stamp lies centuries from now.", "Correct it.");
                }
                long stampS = Math.round(part.stampsS().get(row));
                if (stampS >= fromS && stampS <= untilS) {
                    stampsS[count++] = stampS - lead;
                }
            }
        }
        return count == stampsS.length ? stampsS : Arrays.copyOf(stampsS, count);
    }

    private StampGrid grid(@Nullable Period period) {
        long[] sortedS = stampsS(part -> 0);
        Arrays.sort(sortedS);
        if (sortedS.length == 0) {
            throw nothingIn(requireNonNull(period));
        }
        int stepS = (int) StampGrid.stepS(sortedS)
                .orElseThrow(() -> new InputException(
                        parts.get(0).at(0),
                        "The series has no time step: it holds one time stamp, or only ones that are years apart.",
                        "Check the period, and the column of the time stamps."));
        return StampGrid.through(stampsS(part -> leadS(part, stepS)), stepS);
    }

    /** From the start of an interval to its stamp. */
    private static long leadS(Part part, int stepS) {
        return switch (part.stamps()) {
            case START -> 0;
            case MIDDLE -> stepS / 2;
            case END -> stepS;
        };
    }

    private long[] startsS(Part part, StampGrid grid) {
        long[] startsS = new long[part.stampsS().size()];
        long leadS = leadS(part, grid.stepS());
        for (int row = 0; row < startsS.length; row++) {
            long stampS = Math.round(part.stampsS().get(row));
            boolean inPeriod = stampS >= fromS && stampS <= untilS;
            long startS = grid.nearestS(stampS - leadS);
            if (inPeriod && Math.abs(stampS - leadS - startS) > grid.toleranceS()) {
                throw new InputException(
                        part.at(row),
                        "The stamp " + Stamps.utc(stampS) + " does not fit the series' step of "
                                + Stamps.step(grid.stepS()) + ".",
                        "Correct or delete the line. If the logger's step or clock changed, choose one part with period.");
            }
            startsS[row] = inPeriod && startS >= fromS && startS < untilS ? startS : OUTSIDE;
            if (startsS[row] != OUTSIDE) {
                span.accept(startS);
            }
        }
        return startsS;
    }

    /**
     * A monthly mean belongs to the month that its stamp lies in, be it the first day, the middle or the last. One that
     * marks the end may also be the next month's first moment. Half a day's room covers stamps with an offset of their own.
     */
    private long[] monthsS(Part part, ZoneId zone) {
        long[] startsS = new long[part.stampsS().size()];
        for (int row = 0; row < startsS.length; row++) {
            long stampS = Math.round(part.stampsS().get(row));
            long localS = stampS
                    + zone.getRules().getOffset(Instant.ofEpochSecond(stampS)).getTotalSeconds();
            long startS = TimeAxis.monthStartS(localS
                    + (part.stamps() == Stamp.END
                            ? -HALF_A_DAY_S
                            : part.zone() == null && stampS % 900 == 0 ? HALF_A_DAY_S : 0));
            long middleS = startS + TimeAxis.MONTH_S / 2;
            startsS[row] = middleS >= fromS && middleS < untilS ? startS : OUTSIDE;
            if (startsS[row] != OUTSIDE) {
                span.accept(startS);
            }
        }
        return startsS;
    }

    private int[] record(long[] startsS) {
        int[] ofRows = new int[startsS.length];
        for (int row = 0; row < startsS.length; row++) {
            ofRows[row] = startsS[row] == OUTSIDE ? -1 : time.indexFrom(startsS[row]);
            if (ofRows[row] >= 0) {
                recorded.set(ofRows[row]);
            }
            rowByRow &= ofRows[row] == row;
        }
        return ofRows;
    }

    /** Means over a longer step would each count as one short record, and so weigh too little. */
    private void checkOneStep(long[][] startsS) {
        int run = 0;
        int lastGap = 1;
        for (int at = 0, next = recorded.nextSetBit(1); next >= 0; at = next, next = recorded.nextSetBit(next + 1)) {
            run = next - at == lastGap ? run + 1 : 1;
            lastGap = next - at;
            if (lastGap > 1 && run == ROWS_THAT_SHOW_A_STEP) {
                long startS = time.startS(next - run * lastGap);
                throw new InputException(
                        placeOf(startS, startsS),
                        "From " + Stamps.utc(startS) + " the rows are " + Stamps.step((long) lastGap * time.stepS())
                                + " apart, but most of the series has a step of " + Stamps.step(time.stepS()) + ".",
                        "Choose the part with one step by period, or average all of it to the longer step.");
            }
        }
    }

    private Location placeOf(long startS, long[][] startsS) {
        return IntStream.range(0, parts.size())
                .boxed()
                .flatMap(part -> IntStream.range(0, startsS[part].length)
                        .filter(row -> startsS[part][row] == startS)
                        .mapToObj(parts.get(part)::at))
                .findFirst()
                .orElseThrow();
    }

    private InputException nothingIn(Period period) {
        DoubleSummaryStatistics all =
                parts.stream().flatMapToDouble(part -> part.stampsS().present()).summaryStatistics();
        return new InputException(
                period.location(),
                "No record lies in this period. The data run from " + Stamps.utc((long) all.getMin()) + " to "
                        + Stamps.utc((long) all.getMax()) + ".",
                "Change the period, or remove it to use all records.");
    }
}
