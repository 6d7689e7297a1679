package org.windlass.templates.layoutreader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.site.Position;
import org.windlass.testkit.LayoutReaderConformance;
import org.windlass.testkit.TestFiles;

/** It inherits the checks that every reader of layouts must pass. */
class ExampleTest extends LayoutReaderConformance {
    ExampleTest() {
        super(new Example());
    }

    @Override
    protected DataFile sample() {
        return TestFiles.of("""
                # example survey
                name,distance_m,bearing_deg,hub_height_m
                A,200,0,100
                B,600,30,100
                C,900,90,100
                """);
    }

    @Test
    void takesBearingsClockwiseFromNorth() {
        Position second =
                method().read(sample(), Findings.NONE).placements().get(1).position();

        // 600 m at 30°.
        assertEquals(300, second.xM(), 1e-9);
        assertEquals(300 * Math.sqrt(3), second.yM(), 1e-9);
    }
}
