package org.windlass.core.series;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.windlass.api.read.Period;
import org.windlass.api.wind.TimeAxis;

/** Intervals of a time axis: {@code from} is included and {@code until} is not. */
public record Window(int from, int until) {
    /** Those that start within a period; all without one. */
    public static Window of(@Nullable Period period, TimeAxis time, ZoneId zone) {
        return period == null
                ? new Window(0, time.size())
                : new Window(index(period.fromS(zone), time), index(period.untilS(zone), time));
    }

    /** Those that share any moment with a span, in seconds since 1970-01-01 UTC. */
    public static Window touching(long fromS, long untilS, TimeAxis time) {
        return new Window(
                fromS >= time.endS() ? time.size() : Math.max(0, index(fromS + 1, time) - 1), index(untilS, time));
    }

    private static int index(long epochS, TimeAxis time) {
        return time.indexFrom(Math.max(time.firstS(), Math.min(time.endS(), epochS)));
    }
}
