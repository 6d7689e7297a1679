package org.windlass.templates.exporter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.stage.Exporter;
import org.windlass.testkit.Examples;
import org.windlass.testkit.ExporterConformance;

/** It inherits the checks that every exporter must pass. */
class ExampleTest extends ExporterConformance<Example.Options> {
    ExampleTest() {
        super(new Example(), "{}");
    }

    @Test
    void writesMegawattHours() {
        Exporter.Output file =
                method().export(Examples.assessment(), options("{decimals: 1}")).get(0);

        // Each turbine has 6 GWh.
        assertEquals(
                "turbine,p50_mwh\n\"T1\",6000.0\n\"T2\",6000.0\n\"T3\",6000.0\n",
                UTF_8.decode(file.content()).toString());
    }
}
