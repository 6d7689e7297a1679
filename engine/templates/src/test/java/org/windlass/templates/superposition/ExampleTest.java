package org.windlass.templates.superposition;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.testkit.SuperpositionConformance;

/** It inherits the checks that every superposition must pass. */
class ExampleTest extends SuperpositionConformance<Example.Options> {
    ExampleTest() {
        super(new Example(), "{}");
    }

    @Test
    void addsInThePowerOfOneAndAHalf() {
        // Eight equal wakes count as 8^(2/3) = 4.
        assertEquals(2, togetherMs(0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5), 1e-12);
    }
}
