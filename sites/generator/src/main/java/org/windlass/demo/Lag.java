package org.windlass.demo;

/** Follows its input with a delay, as a first-order low-pass filter. Call it once a step. */
final class Lag {
    private final double keep;
    private double value;

    Lag(double hours) {
        keep = keep(hours);
    }

    /** The share of a departure that is left after one step. */
    static double keep(double hours) {
        return StrictMath.exp(-1 / (hours * Timeline.STEPS_PER_HOUR));
    }

    double follow(double input) {
        value = keep * value + (1 - keep) * input;
        return value;
    }
}
