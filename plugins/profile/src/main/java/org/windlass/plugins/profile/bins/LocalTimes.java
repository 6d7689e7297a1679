package org.windlass.plugins.profile.bins;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.windlass.api.InputException;
import org.windlass.api.wind.TimeAxis;

/** The calendar and the clock at the middle of each interval of a time axis. */
public final class LocalTimes {
    static final int DAY_S = 86_400;

    private LocalTimes() {}

    /** Whether the records are short enough to tell the times of day apart. */
    public static boolean showDailyCourse(TimeAxis time) {
        return time.stepS() <= DAY_S / 4;
    }

    public static void requireDailyCourse(TimeAxis time) {
        if (!showDailyCourse(time)) {
            throw new InputException(
                    "The profile needs the time of day, but the mast's records are longer than six hours.",
                    "Supply ten-minute or hourly records, or choose a profile that does not use the time of day.");
        }
    }

    /** In seconds since 1970-01-01 on a clock that is ahead of UTC by an offset. */
    static long middleS(TimeAxis time, int record, int offsetS) {
        return time.startS(record) + time.stepS() / 2 + offsetS;
    }

    /** From 0 to 23. */
    static int[] hours(TimeAxis time, ZoneOffset clock) {
        requireDailyCourse(time);
        int[] hours = new int[time.size()];
        // The clock repeats after this many records.
        int period = Math.min(hours.length, DAY_S / ArithmeticUtils.gcd(DAY_S, time.stepS()));
        for (int i = 0; i < period; i++) {
            hours[i] = Math.floorMod(middleS(time, i, clock.getTotalSeconds()), DAY_S) / 3600;
        }
        for (int known = period; known < hours.length; known *= 2) {
            System.arraycopy(hours, 0, hours, known, Math.min(known, hours.length - known));
        }
        return hours;
    }

    /** From 0 for January. */
    static int[] months(TimeAxis time, ZoneOffset clock) {
        return byDate(time, clock, date -> date.getMonthValue() - 1);
    }

    /** From 0 for December to February. */
    static int[] seasons(TimeAxis time, ZoneOffset clock) {
        return byDate(time, clock, date -> date.getMonthValue() % 12 / 3);
    }

    private static int[] byDate(TimeAxis time, ZoneOffset clock, ToIntFunction<LocalDate> key) {
        int[] keys = new int[time.size()];
        for (int from = 0; from < keys.length; ) {
            long middleS = middleS(time, from, clock.getTotalSeconds());
            long day = Math.floorDiv(middleS, DAY_S);
            int until = time.indexFrom(time.startS(from) + (day + 1) * DAY_S - middleS);
            Arrays.fill(keys, from, until, key.applyAsInt(LocalDate.ofEpochDay(day)));
            from = until;
        }
        return keys;
    }
}
