package org.windlass.templates.waketurbulence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.wake.WakeTurbulenceModel;
import org.windlass.testkit.Examples;
import org.windlass.testkit.WakeTurbulenceModelConformance;

/** It inherits the checks that every model of wake turbulence must pass. */
class ExampleTest extends WakeTurbulenceModelConformance<Example.Options> {
    ExampleTest() {
        super(new Example(), "{}");
    }

    @Test
    void countsAWakeInItsOwnDirections() {
        // With Ct = 0.8 at this distance, 0.8 s / √Ct is 3.5, so the wake adds 10 / 5 m/s.
        WakeTurbulenceModel.Neighbour north =
                new WakeTurbulenceModel.Neighbour(0, 3.5 / Math.sqrt(0.8), Examples.TURBINE.curve());
        WakeTurbulenceModel.Inflow even =
                new WakeTurbulenceModel.Inflow(10, Column.constant(360, 1.0 / 360), Column.constant(360, 1));

        Column sdMs = method().effectiveSdMs(
                        List.of(north), List.of(even), options("{wake_width_deg: 36, woehler_exponent: 2}"));

        // The variance is 1, and 2² more for a tenth of the time.
        assertEquals(Math.sqrt(1.4), sdMs.get(0), 1e-12);
    }
}
