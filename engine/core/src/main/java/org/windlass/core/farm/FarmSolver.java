package org.windlass.core.farm;

import java.util.Arrays;
import java.util.List;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.Superposition;
import org.windlass.api.stage.WakeCast;
import org.windlass.api.stage.WakeModel;

/** Finds each rotor's waked speed for one direction and many speeds at once. It reuses its arrays: one per thread. */
public final class FarmSolver {
    private final Rotor[] rotors;
    private final WakeModel.Wake wake;
    private final Superposition superposition;
    private final WakeModel.Cone[] cones;
    private final double largestRadiusM;
    private final WindFrame frame;
    private final double[] caseFactors;
    /** A rotor's row sums its deficits until its turn comes, and holds its speeds from then on. */
    private final double[][] rows;

    private final Cast cast;

    /** In each case, every rotor's free speed is multiplied by that case's factor. */
    public FarmSolver(List<Rotor> rotors, WakeModel.Wake wake, double[] caseFactors) {
        this.rotors = rotors.toArray(Rotor[]::new);
        this.wake = wake;
        this.caseFactors = caseFactors.clone();
        superposition = wake.superposition();
        cones = rotors.stream().map(rotor -> wake.cone(rotor.diameterM())).toArray(WakeModel.Cone[]::new);
        largestRadiusM = rotors.stream().mapToDouble(Rotor::diameterM).max().orElseThrow() / 2;
        frame = new WindFrame(rotors);
        rows = new double[rotors.size()][caseFactors.length];
        cast = new Cast(rotors.size(), caseFactors.length);
    }

    /** {@code freeMs} holds one speed per rotor. */
    public void solve(double directionDeg, double[] freeMs) {
        frame.turnTo(directionDeg);
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
        for (int rank = 0; rank < rotors.length; rank++) {
            int rotor = frame.rotorAt(rank);
            double[] row = rows[rotor];
            for (int c = 0; c < row.length; c++) {
                double speedMs = freeMs[rotor] * caseFactors[c] - superposition.deficitMs(row[c]);
                if (!Double.isFinite(speedMs)) {
                    throw new ArithmeticException("a wake deficit that is not a finite number");
                }
                row[c] = Math.max(0, speedMs);
            }
            if (cast.aim(rank)) {
                wake.cast(cast);
            }
        }
    }

    /** The result of the last {@link #solve}. */
    public double speedMs(int rotor, int flowCase) {
        return rows[rotor][flowCase];
    }

    private final class Cast implements WakeCast {
        private final int[] found;
        private final double[] ct;
        private final double[] scratch;
        private int caster;
        private int targets;

        Cast(int rotorCount, int cases) {
            found = new int[rotorCount];
            ct = new double[cases];
            scratch = new double[cases];
        }

        /** Makes this the cast of the rotor of a rank, and tells whether it has a target. */
        boolean aim(int rank) {
            caster = frame.rotorAt(rank);
            targets = frame.behind(rank, cones[caster].radiusM() + largestRadiusM, cones[caster].growth(), found);
            PowerCurve curve = rotors[caster].curve();
            for (int c = 0; targets > 0 && c < ct.length; c++) {
                ct[c] = Math.min(1, curve.ct(rows[caster][c]));
            }
            return targets > 0;
        }

        @Override
        public int cases() {
            return ct.length;
        }

        @Override
        public double rotorDiameterM() {
            return rotors[caster].diameterM();
        }

        @Override
        public double[] speedMs() {
            return rows[caster];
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
            return targets;
        }

        @Override
        public double downwindM(int target) {
            return frame.downwindM(caster, found[target]);
        }

        @Override
        public double radialM(int target) {
            double sidewaysM = frame.sidewaysM(caster, found[target]);
            double upM = rotors[found[target]].hubHeightM() - rotors[caster].hubHeightM();
            return Math.sqrt(sidewaysM * sidewaysM + upM * upM);
        }

        @Override
        public double targetDiameterM(int target) {
            return rotors[found[target]].diameterM();
        }

        @Override
        public void addDeficit(int target, double factor, double[] deficitMs) {
            superposition.add(rows[found[target]], factor, deficitMs, ct.length);
        }
    }
}
