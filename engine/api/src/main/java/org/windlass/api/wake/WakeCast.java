package org.windlass.api.wake;

/**
 * One rotor's turn to cast its wake, for one direction and a number of flow cases.
 *
 * <p>The arrays belong to the solver, are valid during the call alone, and may be longer than {@link #cases}. Write
 * to none but {@link #strengthMs}.
 */
public interface WakeCast extends WakeSource {
    int cases();

    /** Per case, the undisturbed speed at the rotor. */
    double[] freeMs();

    /** Per case, the speed at the rotor, with the wakes of others. */
    double[] speedMs();

    /** Per case, the thrust coefficient at {@link #speedMs}, capped at 1. */
    double[] ct();

    /**
     * Finds the rotors downwind that touch a cone, which must hold all of the wake that matters. They are the targets,
     * numbered from 0.
     *
     * @param radiusM at the rotor
     * @param growth metres of radius per metre downwind
     * @return their number
     */
    int findTargets(double radiusM, double growth);

    /** The distance along the wind, always above zero. */
    double downwindM(int target);

    /** From the wake's axis to the nearest edge of the target's disc; negative if the axis passes through it. */
    double clearanceM(int target);

    /** Per case, the undisturbed speed at the target. */
    double[] targetFreeMs(int target);

    /** Room for one value per case, which the next two methods scale. Fill it once, before them. */
    double[] strengthMs();

    /**
     * Adds a wake that widens in a straight line, and lacks the same flow at every distance, to all the rotors that it meets. Its deficit on the axis is
     * {@code strengthMs()[case] × (radiusM / width)²}, and it ends at one width. A bell lacks less flow than a top hat of the same radius and strength. This takes the place of {@link #findTargets}, and is the fastest way.
     */
    void addCone(WakeShape shape, double radiusM, double growth);

    /** Adds a wake of one width, whose deficit on the axis is {@code factor × strengthMs()[case]}. */
    void add(int target, WakeShape shape, double widthM, double factor);

    /** Adds a wake whose width and deficit on the axis are given for each case. The arrays may be reused afterwards. */
    void add(int target, WakeShape shape, double[] widthM, double[] deficitMs);
}
