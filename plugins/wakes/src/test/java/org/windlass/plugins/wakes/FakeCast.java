package org.windlass.plugins.wakes;

import java.util.Arrays;
import java.util.List;
import org.windlass.api.stage.Superposition;
import org.windlass.api.stage.WakeCast;
import org.windlass.api.stage.WakeModel;

/** One flow case per speed, in arrays that are longer than needed, as a solver's are. */
final class FakeCast implements WakeCast {
    record Target(double downwindM, double radialM, double diameterM) {}

    private final double diameterM;
    private final double[] speedMs;
    private final double[] ct;
    private final double[] scratch;
    private final List<Target> targets;
    private final double[][] totals;
    private Superposition sum;

    FakeCast(double diameterM, double[] speedMs, double[] ct, Target... targets) {
        this.diameterM = diameterM;
        this.speedMs = Arrays.copyOf(speedMs, speedMs.length + 1);
        this.ct = Arrays.copyOf(ct, ct.length + 1);
        this.targets = List.of(targets);
        scratch = new double[speedMs.length + 1];
        Arrays.fill(scratch, Double.NaN);
        totals = new double[targets.length][speedMs.length];
    }

    /** The deficits in m/s, by target and case. */
    double[][] deficitsOf(WakeModel.Wake wake) {
        sum = wake.superposition();
        wake.cast(this);
        return Arrays.stream(totals)
                .map(row -> Arrays.stream(row).map(sum::deficitMs).toArray())
                .toArray(double[][]::new);
    }

    @Override
    public int cases() {
        return speedMs.length - 1;
    }

    @Override
    public double rotorDiameterM() {
        return diameterM;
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
    public double[] scratch() {
        return scratch;
    }

    @Override
    public int targets() {
        return targets.size();
    }

    @Override
    public double downwindM(int target) {
        return targets.get(target).downwindM();
    }

    @Override
    public double radialM(int target) {
        return targets.get(target).radialM();
    }

    @Override
    public double targetDiameterM(int target) {
        return targets.get(target).diameterM();
    }

    @Override
    public void addDeficit(int target, double factor, double[] deficitMs) {
        sum.add(totals[target], factor, deficitMs, cases());
    }
}
