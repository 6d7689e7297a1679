package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.windlass.api.Column;
import org.windlass.api.wake.WakeCast;
import org.windlass.api.wake.WakeModel;
import org.windlass.api.wake.WakeShape;

/** One rotor's wake at one point, as the solver would ask for it. */
final class LoneCast implements WakeCast {
    /** The solver's arrays are longer than the cases. */
    private static final int SPARE = 2;

    private final Set<WakeModel.Need> needs;
    private final double downwindM;
    private final double offAxisM;
    private final int cases;
    private final double[] freeMs;
    private final double[] speedMs;
    private final double[] ct;
    private final double[] strengthMs;
    private final double[] deficitsMs;
    private final List<Column> lent;

    LoneCast(Set<WakeModel.Need> needs, double downwindM, double offAxisM, Column speedsMs, Column cts) {
        this.needs = needs;
        this.downwindM = downwindM;
        this.offAxisM = offAxisM;
        cases = speedsMs.size();
        freeMs = padded(speedsMs);
        speedMs = padded(speedsMs);
        ct = padded(cts);
        strengthMs = padded(Column.constant(cases, Double.NaN));
        deficitsMs = new double[cases];
        lent = arrays();
    }

    Column deficitsMs() {
        return Column.of(deficitsMs);
    }

    boolean isUntouched() {
        return lent.equals(arrays());
    }

    @Override
    public double directionDeg() {
        return 270;
    }

    @Override
    public double rotorDiameterM() {
        return Examples.TURBINE.rotorDiameterM();
    }

    @Override
    public double hubHeightM() {
        return 80;
    }

    @Override
    public double turbulenceIntensity() {
        return needs.contains(WakeModel.Need.TURBULENCE) ? 0.1 : Double.NaN;
    }

    @Override
    public double roughnessM() {
        return needs.contains(WakeModel.Need.ROUGHNESS) ? 0.03 : Double.NaN;
    }

    @Override
    public int cases() {
        return cases;
    }

    @Override
    public double[] freeMs() {
        return freeMs;
    }

    @Override
    public double[] speedMs() {
        return speedMs;
    }

    @Override
    public double[] ct() {
        return ct;
    }

    @Override
    public int findTargets(double radiusM, double growth) {
        assertTrue(
                radiusM >= 0 && growth >= 0,
                "A cone must be a number, and not negative. Does needs() name all that the model uses?");
        return offAxisM <= radiusM + growth * downwindM ? 1 : 0;
    }

    @Override
    public double downwindM(int target) {
        return downwindM;
    }

    @Override
    public double clearanceM(int target) {
        return offAxisM;
    }

    @Override
    public double[] targetFreeMs(int target) {
        return freeMs;
    }

    @Override
    public double[] strengthMs() {
        return strengthMs;
    }

    @Override
    public void addCone(WakeShape shape, double radiusM, double growth) {
        double widthM = radiusM + growth * downwindM;
        if (findTargets(radiusM, growth) > 0) {
            add(0, shape, widthM, Math.pow(radiusM / widthM, 2));
        }
    }

    @Override
    public void add(int target, WakeShape shape, double widthM, double factor) {
        for (int c = 0; c < cases; c++) {
            deficitsMs[c] += factor * strengthMs[c] * shape.at(inWidths(widthM));
        }
    }

    @Override
    public void add(int target, WakeShape shape, double[] widthM, double[] deficitMs) {
        for (int c = 0; c < cases; c++) {
            deficitsMs[c] += deficitMs[c] * shape.at(inWidths(widthM[c]));
        }
    }

    private double inWidths(double widthM) {
        assertTrue(widthM > 0, "A wake's width must be a positive number");
        return offAxisM / widthM;
    }

    private List<Column> arrays() {
        return List.of(Column.of(freeMs), Column.of(speedMs), Column.of(ct));
    }

    private static double[] padded(Column values) {
        return Column.generate(values.size() + SPARE, c -> c < values.size() ? values.get(c) : Double.NaN)
                .toArray();
    }
}
