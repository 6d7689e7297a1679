package org.windlass.plugins.terrain;

import org.junit.jupiter.api.Nested;
import org.windlass.api.site.LatLon;
import org.windlass.plugins.terrain.cover.Corine;
import org.windlass.plugins.terrain.cover.EsaCci;
import org.windlass.plugins.terrain.cover.WorldCover;
import org.windlass.testkit.CoordinateSystemsConformance;
import org.windlass.testkit.LandCoverConformance;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfProj4jSystems extends CoordinateSystemsConformance {
        OfProj4jSystems() {
            super(new Proj4jSystems(), "EPSG:25832", new LatLon(53, 9.5));
        }
    }

    @Nested
    class OfCorine extends LandCoverConformance {
        OfCorine() {
            super(new Corine());
        }
    }

    @Nested
    class OfEsaCci extends LandCoverConformance {
        OfEsaCci() {
            super(new EsaCci());
        }
    }

    @Nested
    class OfWorldCover extends LandCoverConformance {
        OfWorldCover() {
            super(new WorldCover());
        }
    }
}
