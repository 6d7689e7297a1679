package org.windlass.plugins.importedflow;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.windlass.api.map.Raster;
import org.windlass.api.map.ResourceGrid;
import org.windlass.api.stage.FlowModel;
import org.windlass.testkit.FlowModelConformance;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {
    /** With a mast of 60 m. */
    private static Fixture site() {
        Fixture site = new Fixture();
        site.target("T1", 250, 130, 100);
        site.target("T2", -400, 300, 80);
        return site;
    }

    @Nested
    class OfResourceGridFlow extends FlowModelConformance<ResourceGridFlow.Options> {
        OfResourceGridFlow() {
            super(new ResourceGridFlow(), "{data: [site.wrg]}");
        }

        @Override
        protected FlowModel.Setting setting() {
            Fixture site = site();
            site.add("site.wrg", List.of(grid(60, 7), grid(100, 8)), List.of());
            return site.setting();
        }

        private ResourceGrid grid(double heightM, double scaleMs) {
            ResourceGrid.Sector sector = new ResourceGrid.Sector(
                    Fixture.raster((x, y) -> 0.25),
                    Fixture.raster((x, y) -> scaleMs + x / 1000),
                    Fixture.raster((x, y) -> 2));
            return new ResourceGrid(heightM, Fixture.raster((x, y) -> 0), Collections.nCopies(4, sector));
        }
    }

    @Nested
    class OfSpeedUpGridsFlow extends FlowModelConformance<SpeedUpGridsFlow.Options> {
        OfSpeedUpGridsFlow() {
            super(new SpeedUpGridsFlow(), "{data: ['*'], sectors: 4}");
        }

        @Override
        protected FlowModel.Setting setting() {
            Fixture site = site();
            site.roughnessM = Raster.uniform(0.03);
            for (int sector = 1; sector <= 4; sector++) {
                for (int heightM : List.of(60, 100)) {
                    String name = "Site Sector " + sector + " Height " + heightM + "m Orographic ";
                    double perM = 0.003 * sector / heightM;
                    site.add(name + "speed.grd", Fixture.raster((x, y) -> 1.1 + perM * x));
                    site.add(name + "turn.grd", Fixture.raster((x, y) -> 2 + y / 200));
                }
            }
            return site.setting();
        }
    }
}
