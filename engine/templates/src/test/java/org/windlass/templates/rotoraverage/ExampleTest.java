package org.windlass.templates.rotoraverage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.testkit.RotorAverageConformance;

/** It inherits the checks that every rotor average must pass. */
class ExampleTest extends RotorAverageConformance<Example.Options> {
    ExampleTest() {
        super(new Example(), "{}");
    }

    @Test
    void isExactForAParabola() {
        double share = method().configure(options()).share(offAxis -> 1 - offAxis * offAxis, 0.3, 0.4);

        // Over a disc of radius R whose centre is d off the axis, r² has the mean d² + R² / 2.
        assertEquals(1 - 0.09 - 0.08, share, 1e-12);
    }
}
