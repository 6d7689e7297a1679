package org.windlass.templates.turbinereader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.TurbineReader;
import org.windlass.testkit.TestFiles;
import org.windlass.testkit.TurbineReaderConformance;

/** It inherits the checks that every reader of turbines must pass. */
class ExampleTest extends TurbineReaderConformance {
    ExampleTest() {
        super(new Example());
    }

    @Override
    protected DataFile sample() {
        return TestFiles.of("""
                # example turbine
                name: Acme 90
                rotor_diameter_m: 90
                air_density_kg_m3: 1.225
                curve:
                  - {speed_ms: 3, power_mw: 0, ct: 0.8}
                  - {speed_ms: 7, power_mw: 0.6, ct: 0.8}
                  - {speed_ms: 12, power_mw: 2, ct: 0.5}
                  - {speed_ms: 25, power_mw: 2, ct: 0.05}
                """);
    }

    @Test
    void turnsMegawattsIntoKilowatts() {
        TurbineReader.Model model = method().read(sample(), Findings.NONE).get(0);

        assertEquals(90, model.rotorDiameterM());
        assertEquals(
                new TurbineReader.Row(7, 600, 0.8, sample().at(7)),
                model.curves().get(0).rows().get(1));
    }
}
