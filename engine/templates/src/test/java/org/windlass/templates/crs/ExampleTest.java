package org.windlass.templates.crs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.testkit.CoordinateSystemsConformance;

/** It inherits the checks that every set of coordinate systems must pass. */
class ExampleTest extends CoordinateSystemsConformance {
    ExampleTest() {
        super(new Example(), "site 53.5 9.25", new LatLon(53.52, 9.3));
    }

    @Test
    void knowsTheLengthOfADegree() {
        Position position = method().projection("site 60 10").toMap(new LatLon(60.01, 10.01));

        // At 60° on WGS 84, a degree of longitude has 55,800 m and one of latitude 111,412 m.
        assertEquals(558.00, position.xM(), 0.01);
        assertEquals(1114.12, position.yM(), 0.01);
    }
}
