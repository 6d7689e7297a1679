package org.windlass.templates.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.WindSeries;
import org.windlass.testkit.Examples;
import org.windlass.testkit.ProfileModelConformance;

/** It inherits the checks that every profile model must pass. */
class ExampleTest extends ProfileModelConformance<Example.Options> {
    ExampleTest() {
        super(new Example(), "{}");
    }

    @Test
    void followsTheLogLaw() {
        Series mast = Examples.series(new Channel("cup", Quantity.SPEED, 10, Column.of(6)));

        WindSeries wind = method().fit(mast, Examples.setting(), options("{roughness_m: 0.1}"), Findings.NONE)
                .at(mast, 100, Findings.NONE);

        // ln 1000 / ln 100 = 3 / 2.
        assertEquals(9, wind.speedMs().get(0), 1e-12);
    }
}
