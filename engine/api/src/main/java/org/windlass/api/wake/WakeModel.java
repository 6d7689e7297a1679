package org.windlass.api.wake;

import java.util.Set;
import org.windlass.api.Configurable;
import org.windlass.api.Findings;

/**
 * The wind that a rotor takes from those behind it. The host's solver orders the turbines from upwind to downwind, and
 * calls the model once per rotor and direction, for many speeds at once. It averages each wake over the rotor that it
 * meets and adds the wakes up, in the ways that the project chooses, or else those of the model's {@link Preset}.
 */
public interface WakeModel<O extends Record> extends Configurable<O> {
    /**
     * The choices with which the model was published.
     *
     * @param superposition the id of a {@link Superposition}
     * @param rotorAverage the id of a {@link RotorAverage}
     * @param groundMirror whether each wake has an image below the ground, as one more term of the sum
     */
    record Preset(String superposition, String rotorAverage, boolean groundMirror) {}

    /** What a model may ask of a {@link WakeSource}, if it has said so. */
    enum Need {
        TURBULENCE,
        ROUGHNESS
    }

    /**
     * A reach to either side of a wake's axis.
     *
     * @param radiusM at the rotor
     * @param growth metres of radius per metre downwind
     */
    record Cone(double radiusM, double growth) {}

    /** A model with its options settled. It is called from several threads at once. */
    interface Deficit {
        /** Finds one rotor's targets, and adds its wake to each. */
        void cast(WakeCast cast);

        /** The body of the wake, within which blockage does not speed the wind up. For a Gaussian that is 2σ. The default is a top hat with a decay of 0.075. */
        default Cone body(WakeSource source) {
            return new Cone(source.rotorDiameterM() / 2, 0.075);
        }
    }

    Preset preset();

    /** A project that cannot supply these is refused before anything is calculated. */
    default Set<Need> needs(O options) {
        return Set.of();
    }

    Deficit configure(O options, Findings findings);
}
