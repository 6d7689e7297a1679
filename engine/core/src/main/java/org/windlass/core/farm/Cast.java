package org.windlass.core.farm;

import org.windlass.api.wake.RotorAverage;
import org.windlass.api.wake.Superposition;
import org.windlass.api.wake.WakeCast;
import org.windlass.api.wake.WakeShape;

/** The solver's side of a rotor's turn: it finds the targets, averages the wake over each, and keeps it for their sums. */
final class Cast implements WakeCast {
    private final Rotor[] rotors;
    private final WindFrame frame;
    private final Superposition.Sum sum;
    private final RotorAverage.Average average;
    private final boolean mirror;
    private final double[][] rows;
    private final double[][] ct;
    private final double[] radiusM;
    private final double largestRadiusM;
    private final Strips found;

    /** A row for each rotor, and one more for a wake that is added at once. */
    private final double[][] strengthsMs;

    private final Reversal reversal;
    private Pending pending;
    private Pending opposite;
    private final Superposition.Terms atOnce;

    private double[][] freeMs = new double[0][];
    private double directionDeg;
    private int cases;
    private int caster;

    Cast(Rotor[] rotors, WindFrame frame, Wakes wakes, double[][] rows, double[][] ct) {
        this.rotors = rotors;
        this.frame = frame;
        this.rows = rows;
        this.ct = ct;
        sum = wakes.sum();
        average = wakes.average();
        mirror = wakes.groundMirror();
        radiusM = new double[rotors.length];
        found = frame.strips;
        strengthsMs = new double[rotors.length + 1][rows[0].length];
        pending = new Pending(rotors.length, strengthsMs);
        opposite = new Pending(rotors.length, strengthsMs);
        double largestM = 0;
        for (int rotor = 0; rotor < rotors.length; rotor++) {
            radiusM[rotor] = rotors[rotor].diameterM() / 2;
            largestM = Math.max(largestM, radiusM[rotor]);
        }
        largestRadiusM = largestM;
        reversal = new Reversal(radiusM);
        Pending single = new Pending(1, strengthsMs);
        single.add(0, rotors.length, 1);
        atOnce = single.at(0);
    }

    /** {@code reversed} says that the last direction was the opposite one. */
    void begin(double fromDeg, boolean reversed, double[][] speedsMs, int count) {
        if (reversal.turn(reversed)) {
            Pending last = pending;
            pending = opposite;
            opposite = last;
        }
        directionDeg = fromDeg;
        freeMs = speedsMs;
        cases = count;
    }

    void beginPass() {
        pending.clear();
        reversal.beginPass();
    }

    void standAt(int rotor) {
        caster = rotor;
    }

    /** Leaves the deficit of all the wakes at a rotor in its row. */
    void sumAt(int rotor) {
        sum.add(pending.at(rotor), rows[rotor], cases);
        sum.finish(rows[rotor], cases);
    }

    @Override
    public double directionDeg() {
        return directionDeg;
    }

    @Override
    public double rotorDiameterM() {
        return 2 * radiusM[caster];
    }

    @Override
    public double hubHeightM() {
        return rotors[caster].hubHeightM();
    }

    @Override
    public double turbulenceIntensity() {
        return Ambient.at(rotors[caster].ambient().turbulenceIntensity(), directionDeg);
    }

    @Override
    public double roughnessM() {
        return Ambient.at(rotors[caster].ambient().roughnessM(), directionDeg);
    }

    @Override
    public int cases() {
        return cases;
    }

    @Override
    public double[] freeMs() {
        return freeMs[caster];
    }

    @Override
    public double[] speedMs() {
        return rows[caster];
    }

    @Override
    public double[] ct() {
        return ct[caster];
    }

    @Override
    public int findTargets(double coneRadiusM, double growth) {
        if (!(coneRadiusM >= 0 && growth >= 0)) {
            throw new ArithmeticException("a wake whose cone is negative or not a number");
        }
        return frame.behind(caster, coneRadiusM + largestRadiusM, growth);
    }

    @Override
    public double downwindM(int target) {
        return found.downwindM(target);
    }

    @Override
    public double clearanceM(int target) {
        return offAxisM(target) - radiusM[found.rotor(target)];
    }

    @Override
    public double[] targetFreeMs(int target) {
        return freeMs[found.rotor(target)];
    }

    @Override
    public double[] strengthMs() {
        return strengthsMs[caster];
    }

    @Override
    public void addCone(WakeShape shape, double coneRadiusM, double growth) {
        if (reversal.serves(caster, shape, coneRadiusM, growth)) {
            pending.addReversed(caster, opposite);
            return;
        }
        int targets = findTargets(coneRadiusM, growth);
        for (int target = 0; target < targets; target++) {
            double perWidth = 1 / (coneRadiusM + growth * found.downwindM(target));
            keep(target, shape, perWidth, coneRadiusM * coneRadiusM * perWidth * perWidth);
        }
    }

    @Override
    public void add(int target, WakeShape shape, double widthM, double factor) {
        reversal.spoil();
        keep(target, shape, inverse(widthM), factor);
    }

    private void keep(int target, WakeShape shape, double perWidth, double factor) {
        int rotor = found.rotor(target);
        double radius = radiusM[rotor] * perWidth;
        keep(rotor, factor * average.share(shape, offAxisM(target) * perWidth, radius));
        if (mirror) {
            keep(rotor, factor * average.share(shape, offImageM(target) * perWidth, radius));
        }
    }

    @Override
    public void add(int target, WakeShape shape, double[] widthM, double[] deficitMs) {
        int rotor = found.rotor(target);
        addAtOnce(rotor, offAxisM(target), shape, widthM, deficitMs);
        if (mirror) {
            addAtOnce(rotor, offImageM(target), shape, widthM, deficitMs);
        }
    }

    private void keep(int rotor, double factor) {
        if (factor != 0) {
            pending.add(rotor, caster, factor);
        }
    }

    private void addAtOnce(int rotor, double offAxisM, WakeShape shape, double[] widthM, double[] deficitMs) {
        double[] feltMs = strengthsMs[rotors.length];
        double rotorRadiusM = radiusM[rotor];
        for (int c = 0; c < cases; c++) {
            double perWidth = inverse(widthM[c]);
            feltMs[c] = deficitMs[c] * average.share(shape, offAxisM * perWidth, rotorRadiusM * perWidth);
        }
        sum.add(atOnce, rows[rotor], cases);
    }

    /** A shape would take NaN for a place outside the wake. */
    private static double inverse(double widthM) {
        if (!(widthM > 0)) {
            throw new ArithmeticException("a wake whose width is not a positive number");
        }
        return 1 / widthM;
    }

    private double offAxisM(int target) {
        return WindFrame.offAxisM(found.asideM(target), frame.upM(caster, found.rotor(target)));
    }

    /** The image lies below the ground between the two, and never nearer than the wake itself. */
    private double offImageM(int target) {
        int rotor = found.rotor(target);
        double downM =
                Math.max(rotors[caster].hubHeightM() + rotors[rotor].hubHeightM(), Math.abs(frame.upM(caster, rotor)));
        return WindFrame.offAxisM(found.asideM(target), downM);
    }
}
