package org.windlass.api.stage;

/** How the deficits of several wakes add up at one rotor. */
public interface Superposition {
    /** Adds {@code factor × deficitMs[case]} to running totals, which start at zero. */
    void add(double[] totals, double factor, double[] deficitMs, int cases);

    /** The combined deficit that a total stands for. */
    double deficitMs(double total);
}
