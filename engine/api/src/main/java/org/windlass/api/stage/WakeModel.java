package org.windlass.api.stage;

import org.windlass.api.Configurable;
import org.windlass.api.Findings;

/**
 * The wind that a rotor takes from those behind it. The host's solver orders the turbines from upwind to downwind,
 * finds the pairs that interact, and calls the model once per rotor and direction, for many speeds at once.
 */
public interface WakeModel<O extends Record> extends Configurable<O> {
    /** A model with its options settled. It is called from several threads at once. */
    interface Wake {
        /** A cone that holds the whole wake of a rotor. Rotors outside it are never visited. */
        Cone cone(double rotorDiameterM);

        /** Adds one rotor's deficits to the rotors behind it. */
        void cast(WakeCast cast);

        Superposition superposition();
    }

    /**
     * A wake's greatest reach to either side of its axis.
     *
     * @param radiusM at the rotor
     * @param growth metres of radius per metre downwind
     */
    record Cone(double radiusM, double growth) {}

    Wake configure(O options, Findings findings);
}
