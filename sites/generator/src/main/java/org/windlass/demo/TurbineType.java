package org.windlass.demo;

import java.util.ArrayList;
import java.util.List;

/** A make of turbine on its tower. */
record TurbineType(String name, double rotorDiameterM, double hubHeightM, PowerCurve curve) {
    private static final int CUT_IN_MS = 3;
    private static final int CUT_OUT_MS = 25;

    /** A pitch-controlled turbine. Its table is rounded as its file is, so the truth rests on the same numbers. */
    static TurbineType invent(String name, double rotorDiameterM, double hubHeightM, double ratedKw) {
        double areaM2 = StrictMath.PI * rotorDiameterM * rotorDiameterM / 4;
        List<PowerCurve.Row> rows = new ArrayList<>();
        for (int halves = 2 * CUT_IN_MS; halves <= 2 * CUT_OUT_MS; halves++) {
            double speedMs = halves / 2.0;
            double windKw = PowerCurve.STANDARD_DENSITY_KG_M3 / 2 * areaM2 * StrictMath.pow(speedMs, 3) / 1000;
            double unlimitedKw = 0.46 * (1 - StrictMath.exp(-(speedMs - 2.5))) * windKw;
            // The share that pitching lets through. The sixth power rounds the knee, as turbulence does.
            double kept = StrictMath.pow(1 + StrictMath.pow(unlimitedKw / ratedKw, 6), -1.0 / 6);
            double ct = 0.82 * kept * (0.7 + 0.3 * kept * kept);
            rows.add(new PowerCurve.Row(
                    speedMs, StrictMath.rint(unlimitedKw * kept), StrictMath.rint(1000 * ct) / 1000));
        }
        return new TurbineType(name, rotorDiameterM, hubHeightM, new PowerCurve(rows, CUT_OUT_MS));
    }

    TurbineType atDensity(double densityKgM3) {
        return new TurbineType(name, rotorDiameterM, hubHeightM, curve.atDensity(densityKgM3));
    }
}
