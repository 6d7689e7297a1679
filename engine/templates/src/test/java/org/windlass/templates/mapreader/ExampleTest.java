package org.windlass.templates.mapreader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.map.Extent;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.MapReader;
import org.windlass.testkit.MapReaderConformance;
import org.windlass.testkit.TestFiles;

/** It inherits the checks that every reader of maps must pass. */
class ExampleTest extends MapReaderConformance {
    ExampleTest() {
        super(new Example());
    }

    @Override
    protected DataFile sample() {
        return TestFiles.of("""
                # example grid
                west_m: -1500
                south_m: -1500
                cell_m: 1000
                rows:
                  - [30, 40, 50]
                  - [20, 30, 40]
                  - [10, 20, 30]
                """);
    }

    @Test
    void putsTheFirstRowInTheNorth() {
        MapReader.Sheet sheet = method().open(sample(), MapReader.Layer.ELEVATION, Findings.NONE)
                .orElseThrow();

        assertEquals(new Extent(-1500, -1500, 1500, 1500), sheet.extent());
        // Halfway between the centres of the cells with 40 and 50.
        assertEquals(45, sheet.read(sheet.extent(), 1000).at(500, 1000));
    }
}
