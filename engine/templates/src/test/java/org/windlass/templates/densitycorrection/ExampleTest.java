package org.windlass.templates.densitycorrection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.site.PowerCurve;
import org.windlass.testkit.DensityCorrectionConformance;
import org.windlass.testkit.Examples;

/** It inherits the checks that every density correction must pass. */
class ExampleTest extends DensityCorrectionConformance<Example.Options> {
    ExampleTest() {
        super(new Example(), "{}");
    }

    @Test
    void needsMoreWindInThinnerAirAndKeepsTheCutOut() {
        PowerCurve curve = method().correct(Examples.TURBINE, 1.225 / 1.331, options(), Findings.NONE);

        // 1.331 is 1.1³, so the 600 kW of 7 m/s come at 7.7 m/s.
        assertEquals(600, curve.powerKw(7.7), 1e-9);
        assertEquals(25, curve.cutOutMs());
    }
}
