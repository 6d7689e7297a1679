package org.windlass.templates.mastreader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Sensor;
import org.windlass.api.wind.Quantity;
import org.windlass.testkit.MastReaderConformance;
import org.windlass.testkit.TestFiles;

/** It inherits the checks that every reader of mast descriptions must pass. */
class ExampleTest extends MastReaderConformance {
    ExampleTest() {
        super(new Example());
    }

    @Override
    protected DataFile sample() {
        return TestFiles.of("""
                # example sensors
                column,measures,height_m
                ws,speed,80
                wd,direction,78
                """);
    }

    @Test
    void readsEachSensorWithItsLine() {
        Sensor vane = method().read(sample(), Findings.NONE).get(0).sensors().get(1);

        assertEquals("wd", vane.column());
        assertEquals(Quantity.DIRECTION, vane.measures());
        assertEquals(78, vane.heightM());
        assertEquals(4, vane.location().line());
    }
}
