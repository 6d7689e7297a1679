package org.windlass.api.stage;

/**
 * One rotor and its targets, the rotors inside its cone, for one direction and a number of flow cases.
 *
 * <p>The arrays belong to the solver, are valid during the call alone, and may be longer than {@link #cases}. Write
 * to none but {@link #scratch}.
 */
public interface WakeCast {
    int cases();

    double rotorDiameterM();

    /** Per case, the speed at the casting rotor, with the wakes of others. */
    double[] speedMs();

    /** Per case, the casting rotor's thrust coefficient at {@link #speedMs}, capped at 1. */
    double[] ct();

    /** Room for one value per case. */
    double[] scratch();

    int targets();

    /** The distance along the wind, always above zero. */
    double downwindM(int target);

    /** The distance from the wake's axis to the target's hub, sideways and in height together. */
    double radialM(int target);

    double targetDiameterM(int target);

    /** Takes {@code factor × deficitMs[case]}, as a mean over its rotor, from the target's wind in every case. */
    void addDeficit(int target, double factor, double[] deficitMs);
}
