package org.windlass.api.wind;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.windlass.api.Column;

/**
 * Intervals of equal length without gaps. A missing record is a NaN in the columns that lie on the axis.
 * @param firstS start of the first interval, in seconds since 1970-01-01 UTC
 * @param stepS {@link #MONTH_S} stands for the calendar's months in UTC, and the axis then starts with one
 */
public record TimeAxis(long firstS, int stepS, int size) {
    /** The length of a mean year of 8766 hours. */
    public static final double YEAR_S = 8766 * 3600;

    /** The step of monthly means. */
    public static final int MONTH_S = (int) (YEAR_S / 12);

    public TimeAxis {
        if (stepS == MONTH_S && firstS != monthStartS(firstS)) {
            throw new IllegalArgumentException("A monthly time axis starts with a month");
        }
        if (stepS <= 0 || size < 0) {
            throw new IllegalArgumentException("A time axis needs a positive step and a size of zero or more");
        }
    }

    /** The start of the month in UTC that holds an instant. */
    public static long monthStartS(long epochS) {
        return startOf(monthOf(epochS));
    }

    public boolean isMonthly() {
        return stepS == MONTH_S;
    }

    /** Start of an interval, in seconds since 1970-01-01 UTC. */
    public long startS(int index) {
        return isMonthly() ? startOf(monthOf(firstS).plusMonths(index)) : firstS + (long) index * stepS;
    }

    /** End of the last interval, in seconds since 1970-01-01 UTC. */
    public long endS() {
        return startS(size);
    }

    /** The first interval that starts at or after an instant: 0 before the axis, and its size after it. */
    public int indexFrom(long epochS) {
        if (isMonthly() && epochS > firstS && epochS < endS()) {
            return 1 + (int) monthOf(firstS).until(monthOf(epochS - 1), ChronoUnit.MONTHS);
        }
        return epochS <= firstS ? 0 : epochS >= endS() ? size : (int) -Math.floorDiv(firstS - epochS, stepS);
    }

    /** How many years this number of records amounts to. */
    public double years(int records) {
        return (double) records * stepS / YEAR_S;
    }

    /** The UTC months in which intervals start, in order. */
    public List<Span> months() {
        List<Span> months = new ArrayList<>();
        for (int from = 0; from < size; ) {
            YearMonth month = monthOf(startS(from));
            int until = indexFrom(startOf(month.plusMonths(1)));
            months.add(new Span(month, from, until));
            from = until;
        }
        return months;
    }

    private static YearMonth monthOf(long epochS) {
        return YearMonth.from(LocalDateTime.ofEpochSecond(epochS, 0, ZoneOffset.UTC));
    }

    private static long startOf(YearMonth month) {
        return month.atDay(1).toEpochSecond(LocalTime.MIDNIGHT, ZoneOffset.UTC);
    }

    /** The intervals of one month: {@code from} is included and {@code until} is not. */
    public record Span(YearMonth month, int from, int until) {
        /** The number of values that are present in this month. */
        public int count(Column values) {
            int count = 0;
            for (int i = from; i < until; i++) {
                count += values.has(i) ? 1 : 0;
            }
            return count;
        }

        /** Present values as a share of those that the axis has room for in this month. */
        public double recovery(Column values) {
            return (double) count(values) / (until - from);
        }
    }
}
