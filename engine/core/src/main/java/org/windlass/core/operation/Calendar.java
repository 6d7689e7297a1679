package org.windlass.core.operation;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.windlass.api.wind.TimeAxis;

/** The month, the hour and the year of each record's middle, on one clock. */
public final class Calendar {
    static final int HOURS = 24;

    private static final double LEAST_SHARE_OF_A_YEAR = 0.9;

    private final int firstYear;
    private final short[] monthHours;
    private final short[] years;

    /** By year from the first, its records that have a wind. */
    private final int[] counts;

    private final TimeAxis time;

    /** {@code present} tells the records that have a wind. */
    public Calendar(TimeAxis time, IntPredicate present, ZoneId clock) {
        this.time = time;
        monthHours = new short[time.size()];
        years = new short[time.size()];
        firstYear = local(0, clock).getYear();
        counts = new int[local(time.size() - 1, clock).getYear() - firstYear + 1];
        for (int i = 0; i < years.length; i++) {
            LocalDateTime local = local(i, clock);
            monthHours[i] = (short) (HOURS * (local.getMonthValue() - 1) + local.getHour());
            years[i] = (short) (local.getYear() - firstYear);
            counts[years[i]] += present.test(i) ? 1 : 0;
        }
    }

    private LocalDateTime local(int record, ZoneId clock) {
        return LocalDateTime.ofInstant(Instant.ofEpochSecond(time.startS(record) + time.stepS() / 2), clock);
    }

    /** From 0 for the first hour of a day in January. */
    int monthHour(int record) {
        return monthHours[record];
    }

    /** From 0 for the first. */
    public int year(int record) {
        return years[record];
    }

    public int years() {
        return counts.length;
    }

    /** Those that are covered to 90 %. */
    public IntStream wholeYears() {
        return IntStream.range(0, counts.length).filter(year -> time.years(counts[year]) >= LEAST_SHARE_OF_A_YEAR);
    }

    int number(int year) {
        return firstYear + year;
    }

    int records(int year) {
        return counts[year];
    }
}
