package org.windlass.api.wake;

import org.windlass.api.Configurable;

/** How the deficits of several wakes add up at one rotor. */
public interface Superposition<O extends Record> extends Configurable<O> {
    /** Some wakes at one rotor. In each flow case, a wake's deficit is its factor times its strength, and is not negative. */
    interface Terms {
        int count();

        double factor(int term);

        double[] strengthMs(int term);
    }

    /** It is called from several threads at once. The arrays may be longer than {@code cases}. */
    interface Sum {
        /** Adds wakes to each case's running total, which starts at zero. */
        void add(Terms terms, double[] totals, int cases);

        /** Turns the totals into the deficits that they stand for. */
        default void finish(double[] totals, int cases) {}
    }

    Sum configure(O options);
}
