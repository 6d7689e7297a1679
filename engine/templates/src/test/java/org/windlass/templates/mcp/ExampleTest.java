package org.windlass.templates.mcp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.WindSeries;
import org.windlass.testkit.Examples;
import org.windlass.testkit.McpMethodConformance;

/** It inherits the checks that every MCP method must pass. */
class ExampleTest extends McpMethodConformance<Example.Options> {
    ExampleTest() {
        super(new Example(), "{}");
    }

    @Test
    void givesEachSectorItsOwnRatio() {
        TimeAxis time = Examples.axis("2024-01-01", 3600, 3);
        Column fromDeg = Column.of(0, 0, 180);
        WindSeries reference = new WindSeries(100, time, Column.of(4, 6, 10), fromDeg);
        WindSeries site = new WindSeries(80, time, Column.of(9, 11, 5), fromDeg);

        WindSeries predicted = method().fit(site, reference, options("{sectors: 2}"), Findings.NONE)
                .predict(reference, Findings.NONE);

        // 20 / 10 from the north, and 5 / 10 from the south.
        assertEquals(Column.of(8, 12, 5), predicted.speedMs());
    }
}
