package org.windlass.templates.climatereader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.wind.WindClimate;
import org.windlass.testkit.ClimateReaderConformance;
import org.windlass.testkit.TestFiles;

/** It inherits the checks that every reader of climates must pass. */
class ExampleTest extends ClimateReaderConformance {
    ExampleTest() {
        super(new Example());
    }

    @Override
    protected DataFile sample() {
        return TestFiles.of("""
                # example rose
                percent,mean_ms
                20,6.0
                15,5.5
                25,7.0
                40,8.0
                """);
    }

    @Test
    void givesEachSectorARayleighDistribution() {
        WindClimate.Sector west =
                method().read(sample(), Findings.NONE).sectors().get(3);

        assertEquals(0.4, west.frequency(), 1e-12);
        // The share of a Rayleigh distribution that lies below its mean.
        assertEquals(1 - Math.exp(-Math.PI / 4), west.speed().below(8), 1e-12);
    }
}
