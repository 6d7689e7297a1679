package org.windlass.core.farm;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import org.windlass.api.Column;
import org.windlass.core.resource.FreeWind;
import org.windlass.core.resource.Resource;

/** Flow cases that share a direction, and a solver for them. It reuses its arrays: one per thread. */
final class CaseBlock {
    private final Duties duties;
    private final FarmSolver solver;
    private final double[][] dutyMs;
    private final double[][] dutyKw;
    private final double[][] rotorMs;
    private final CurveTable[] curves;
    private final double[] unusedMs;
    private final double[] unusedCt;
    private int cases;

    CaseBlock(Farm farm, Duties duties, int mostCases) {
        this.duties = duties;
        solver = new FarmSolver(farm.rotors(), farm.wakes(), mostCases);
        dutyMs = new double[duties.all.size()][mostCases];
        dutyKw = new double[duties.all.size()][mostCases];
        rotorMs = new double[farm.size()][];
        Arrays.setAll(rotorMs, rotor -> dutyMs[duties.of(rotor)]);
        curves = new CurveTable[dutyMs.length];
        for (int rotor = 0; rotor < rotorMs.length; rotor++) {
            curves[duties.of(rotor)] = solver.curve(rotor);
        }
        unusedMs = new double[mostCases];
        unusedCt = new double[mostCases];
    }

    /** To be filled with a duty's free speed in each case, before {@link #close}. */
    double[] freeMs(int duty) {
        return dutyMs[duty];
    }

    /** Ends the filling, after so many cases. */
    void close(int filled) {
        cases = filled;
        for (int duty = 0; duty < dutyMs.length; duty++) {
            Arrays.fill(unusedMs, 0);
            curves[duty].settle(dutyMs[duty], unusedMs, dutyKw[duty], unusedCt, cases);
        }
    }

    /** Fills it with steady cases: speeds of the main resource, from a direction at the mast. */
    void fill(double[] speedsMs, double atMastDeg, Map<Resource, Column> strengths) {
        for (int duty = 0; duty < dutyMs.length; duty++) {
            FreeWind wind = duties.all.get(duty).wind();
            double ratio = Ambient.at(requireNonNull(strengths.get(wind.resource())), atMastDeg)
                    * wind.transfer().speedRatioAt(atMastDeg);
            for (int c = 0; c < speedsMs.length; c++) {
                dutyMs[duty][c] = ratio * speedsMs[c];
            }
        }
        close(speedsMs.length);
    }

    void obey(FarmSolver.Control control) {
        solver.obey(control);
    }

    void solve(double wakeDirectionDeg) {
        solver.solve(wakeDirectionDeg, rotorMs, cases);
    }

    /** For a direction that follows its opposite in the same task. */
    void solveReversed(double wakeDirectionDeg) {
        solver.solve(wakeDirectionDeg, true, rotorMs, cases);
    }

    double[] freeKw(int duty) {
        return dutyKw[duty];
    }

    double[] wakedMs(int rotor) {
        return solver.speedMs(rotor);
    }

    double[] wakedKw(int rotor) {
        return solver.powerKw(rotor);
    }
}
