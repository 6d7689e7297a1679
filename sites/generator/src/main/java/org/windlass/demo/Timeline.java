package org.windlass.demo;

import java.time.Duration;
import java.time.LocalDateTime;

/** The simulated years, 2004 to 2023, in steps of ten minutes. A step's time is its start, in UTC. */
final class Timeline {
    static final int STEPS_PER_HOUR = 6;
    static final int STEP_MINUTES = 60 / STEPS_PER_HOUR;
    static final LocalDateTime START = LocalDateTime.of(2004, 1, 1, 0, 0);
    static final int STEPS = step(START.plusYears(20));

    private Timeline() {}

    static int step(LocalDateTime utc) {
        return (int) (Duration.between(START, utc).toMinutes() / STEP_MINUTES);
    }

    /** The hour of the day, in UTC, at the middle of a step. */
    static double hour(int step) {
        return (step % (24 * STEPS_PER_HOUR) + 0.5) / STEPS_PER_HOUR;
    }

    /** A yearly wave that is 1 on the given day of the year and −1 half a year later. */
    static double season(int step, double peakDay) {
        double day = step / (24.0 * STEPS_PER_HOUR);
        return StrictMath.cos(2 * StrictMath.PI * (day - peakDay) / 365.25);
    }
}
