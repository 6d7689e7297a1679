package org.windlass.demo;

import java.util.List;

/** The turbine of the check values: rotor 90 m, hub 80 m and Ct = 0.8 from 3 to 25 m/s. */
final class TestTurbine {
    static final PowerCurve CURVE = new PowerCurve(
            List.of(row(3, 0), row(5, 200), row(7, 600), row(9, 1250), row(11, 1850), row(13, 2000), row(25, 2000)),
            25);

    private TestTurbine() {}

    static Turbine at(double xM, double yM) {
        return at(xM, yM, 80);
    }

    static Turbine at(double xM, double yM, double hubHeightM) {
        return new Turbine("T", xM, yM, new TurbineType("T", 90, hubHeightM, CURVE));
    }

    private static PowerCurve.Row row(double speedMs, double powerKw) {
        return new PowerCurve.Row(speedMs, powerKw, 0.8);
    }
}
