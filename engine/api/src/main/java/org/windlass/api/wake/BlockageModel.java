package org.windlass.api.wake;

import org.windlass.api.Configurable;

/**
 * How a rotor slows the wind ahead of it and speeds it up beside its wake. The wind at another hub loses the rotor's
 * free speed times {@code strength} times {@code share}. The host adds these up, and solves them in turns with the wakes.
 */
public interface BlockageModel<O extends Record> extends Configurable<O> {
    /** It is called from several threads at once. */
    interface Induction {
        /** Of a thrust coefficient from 0 to 1. */
        double strength(double ct);

        /** Negative for a speed-up. The place is in radii of the rotor, with {@code downwind} below zero ahead of it. It is never in the rotor's plane, and never within the body of its wake. */
        double share(double downwind, double offAxis);
    }

    Induction configure(O options);
}
