package org.windlass.templates.airdensity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.testkit.AirDensityModelConformance;

/** It inherits the checks that every model of air density must pass. */
class ExampleTest extends AirDensityModelConformance<Example.Options> {
    ExampleTest() {
        super(new Example(), "{}");
    }

    @Test
    void givesTheStandardAtmosphere() {
        // 101,325 Pa at 288.15 K, and 89,875 Pa at 281.65 K.
        assertEquals(
                1.2250, method().density(null, 0, 0, options(), Findings.NONE).meanKgM3(), 1e-4);
        assertEquals(
                1.1116,
                method().density(null, 0, 1000, options(), Findings.NONE).meanKgM3(),
                1e-4);
    }
}
