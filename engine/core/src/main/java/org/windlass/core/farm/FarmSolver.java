package org.windlass.core.farm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.wind.Directions;

/** Finds each rotor's waked speed for one direction and many speeds at once. It reuses its arrays: one per thread. */
final class FarmSolver {
    /** Each leaves about a twentieth of the error. Their number is fixed, because a Ct that jumps at cut-in need never settle. */
    private static final int BLOCKAGE_PASSES = 3;

    /** Changes what a rotor's curve gave at its waked speeds, before it casts its wake. */
    interface Control {
        void apply(int rotor, double[] speedsMs, double[] powersKw, double[] cts, int cases);
    }

    private final List<Rotor> rotors;
    private final CurveTable[] curves;
    private final Wakes wakes;
    private final WindFrame frame;
    private final Cast cast;
    private final @Nullable Blockage blockage;

    /** A rotor's row sums its deficits until its turn comes, and holds its speeds from then on. */
    private final double[][] rows;

    private final double[][] ct;
    private final double[][] powerKw;
    private @Nullable Control control;

    FarmSolver(List<Rotor> rotors, Wakes wakes, int mostCases) {
        Map<PowerCurve, CurveTable> tables = new HashMap<>();
        curves = rotors.stream()
                .map(rotor -> tables.computeIfAbsent(rotor.curve(), CurveTable::new))
                .toArray(CurveTable[]::new);
        this.rotors = rotors;
        this.wakes = wakes;
        frame = new WindFrame(rotors);
        rows = new double[rotors.size()][mostCases];
        ct = new double[rotors.size()][mostCases];
        powerKw = new double[rotors.size()][mostCases];
        cast = new Cast(rotors.toArray(Rotor[]::new), frame, wakes, rows, ct);
        blockage = wakes.blockage() == null ? null : new Blockage(rotors.size(), mostCases, wakes.blockage());
    }

    /** {@code freeMs} holds a row for each rotor, with its speed in each case. */
    void solve(double directionDeg, double[][] freeMs, int cases) {
        solve(directionDeg, false, freeMs, cases);
    }

    /** With {@code mayReverse}, it reuses what it can of the last solution if that was of the opposite wind. The last bits then depend on that. */
    void solve(double directionDeg, boolean mayReverse, double[][] freeMs, int cases) {
        try {
            solveOnce(directionDeg, mayReverse, freeMs, cases);
        } catch (OutOfMemoryError full) {
            throw full;
        } catch (Throwable failure) {
            wakes.blame().solveAgain(wakes, guarded -> {
                FarmSolver again = new FarmSolver(rotors, guarded, rows[0].length);
                again.control = control;
                again.solveOnce(directionDeg, false, freeMs, cases);
            });
            throw failure;
        }
    }

    private void solveOnce(double directionDeg, boolean mayReverse, double[][] freeMs, int cases) {
        cast.begin(Directions.normalise(directionDeg), mayReverse && frame.isOpposite(directionDeg), freeMs, cases);
        frame.turnTo(directionDeg);
        pass(freeMs, cases);
        if (blockage != null) {
            blockage.aim(frame, cast, wakes.deficit());
            for (int pass = 0; pass < BLOCKAGE_PASSES; pass++) {
                pass(blockage.slowedMs(freeMs, ct, cases), cases);
            }
        }
    }

    /** By case, from the last {@link #solve}. */
    double[] speedMs(int rotor) {
        return rows[rotor];
    }

    void obey(Control orders) {
        control = orders;
    }

    CurveTable curve(int rotor) {
        return curves[rotor];
    }

    double[] powerKw(int rotor) {
        return powerKw[rotor];
    }

    private void pass(double[][] arrivingMs, int cases) {
        cast.beginPass();
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
        for (int rank = 0; rank < rows.length; rank++) {
            int rotor = frame.rotorAt(rank);
            cast.sumAt(rotor);
            curves[rotor].settle(arrivingMs[rotor], rows[rotor], powerKw[rotor], ct[rotor], cases);
            if (control != null) {
                control.apply(rotor, rows[rotor], powerKw[rotor], ct[rotor], cases);
            }
            cast.standAt(rotor);
            wakes.deficit().cast(cast);
        }
    }
}
