package org.windlass.templates.areareader;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.map.Area;
import org.windlass.api.read.DataFile;
import org.windlass.api.site.Position;
import org.windlass.testkit.AreaReaderConformance;
import org.windlass.testkit.TestFiles;

/** It inherits the checks that every reader of areas must pass. */
class ExampleTest extends AreaReaderConformance {
    ExampleTest() {
        super(new Example());
    }

    @Override
    protected DataFile sample() {
        return TestFiles.of("""
                # example corners
                x_m,y_m
                -100,-100
                1100,-100
                -100,1100
                """);
    }

    @Test
    void closesThePolygon() {
        Area triangle = method().read(sample(), Findings.NONE).areas().get(0);

        // Its long side is the line x + y = 1000.
        assertTrue(triangle.contains(new Position(499, 500)));
        assertFalse(triangle.contains(new Position(501, 500)));
    }
}
