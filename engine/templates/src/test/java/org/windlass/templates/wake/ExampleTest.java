package org.windlass.templates.wake;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.testkit.WakeModelConformance;

/** It inherits the checks that every wake model must pass. */
class ExampleTest extends WakeModelConformance<Example.Options> {
    ExampleTest() {
        super(new Example(), "{}");
    }

    @Test
    void hasJensensDeficitAndLostFlow() {
        // At 600 m the top hat has twice the rotor's radius of 45 m, and a deficit of 8 × (1 − √0.25) / 4.
        assertEquals(1, deficitMs(600, 0, 8, 0.75), 1e-12);

        double lostFlow = 0;
        for (int ring = 0; ring < 40; ring++) {
            double offAxisM = 5 * (ring + 0.5);
            lostFlow += deficitMs(600, offAxisM, 8, 0.75) * 2 * Math.PI * offAxisM * 5;
        }
        assertEquals(1, lostFlow / (Math.PI * 90 * 90), 1e-3);
    }
}
