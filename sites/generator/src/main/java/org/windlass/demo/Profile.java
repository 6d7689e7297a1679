package org.windlass.demo;

/**
 * The wind at all heights during one step.
 *
 * <pre>
 *   v(z) ∝ ln(z/z0) − ψ(z/L)
 *   ψ(ζ) = −4.7ζ in stable air, (1 − 16ζ)^¼ − 1 in unstable air
 * </pre>
 *
 * @param anchorMs the speed at {@link #ANCHOR_M}
 * @param directionDeg at 100 m
 * @param stability 1/L in 1/m, with L the Obukhov length: positive in stable air
 */
record Profile(double anchorMs, double directionDeg, double roughnessM, double stability) {
    /** The height at which stability leaves the speed alone. Below it nights are calmer than days. */
    static final double ANCHOR_M = 120;

    double speedMs(double heightM) {
        return anchorMs * shape(heightM) / shape(ANCHOR_M);
    }

    /** The wind veers with height, most in stable air. The result may lie a little outside 0 to 360. */
    double directionDegAt(double heightM) {
        return directionDeg + (0.02 + 12 * StrictMath.max(0, stability)) * (heightM - 100);
    }

    /** The expected standard deviation of the speed within the step. */
    double turbulenceMs(double heightM) {
        return 0.08 + 0.78 * speedMs(heightM) / shape(heightM) * StrictMath.exp(-45 * stability);
    }

    private double shape(double heightM) {
        double zeta = heightM * stability;
        double psi = zeta >= 0 ? -4.7 * zeta : StrictMath.sqrt(StrictMath.sqrt(1 - 16 * zeta)) - 1;
        return StrictMath.log(heightM / roughnessM) - psi;
    }
}
