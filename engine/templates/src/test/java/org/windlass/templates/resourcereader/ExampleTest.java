package org.windlass.templates.resourcereader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindClimate;
import org.windlass.testkit.ResourceReaderConformance;
import org.windlass.testkit.TestFiles;

/** It inherits the checks that every reader of wind resources must pass. */
class ExampleTest extends ResourceReaderConformance {
    ExampleTest() {
        super(new Example());
    }

    @Override
    protected DataFile sample() {
        return TestFiles.of("""
                # example places
                - name: Hilltop
                  x_m: 0
                  y_m: 0
                  elevation_m: 30
                  height_m: 80
                  sectors:
                    - {percent: 40, weibull_a_ms: 7.2, weibull_k: 2.0}
                    - {percent: 60, weibull_a_ms: 8.4, weibull_k: 2.2}
                """);
    }

    @Test
    void readsAPlaceWithItsSectors() {
        WindClimate climate =
                method().read(sample(), Findings.NONE).sites().get(0).climate();

        assertEquals(80, climate.heightM());
        assertEquals(
                new WindClimate.Sector(0.6, new Weibull(8.4, 2.2)),
                climate.sectors().get(1));
    }
}
