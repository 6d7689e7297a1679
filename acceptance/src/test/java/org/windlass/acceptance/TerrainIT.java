package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** How maps of the ground are read, edited and refused. */
class TerrainIT extends HillSite {
    private static final String EFFECTS = "M1: what the ground does to the wind at 80 m";
    private static final int UPWIND_ROUGHNESS = 3;
    private static final int DISPLACEMENT = 5;
    private static final int SHELTER = 6;

    @Test
    void mapsMakeTheLinearModelTheDefault() {
        Product.Outcome run = run();

        assertThat(run.number("/probes/0/elevation_m")).isCloseTo(90, within(0.1));
        assertThat(run.number("/probes/0/mean_speed_ms")).isGreaterThan(1.08 * run.number("/masts/0/mean_speed_ms"));
        assertThat(run.err()).contains("held in cells of 100 m").doesNotContain("maps", "steep");
    }

    @Test
    void tilesInDegreesGiveTheSameGroundAndWind() throws IOException, InterruptedException {
        double speedMs = run().number("/probes/1/mean_speed_ms");
        String warp =
                "gdalwarp -q -s_srs EPSG:25832 -t_srs EPSG:4326 -r cubic -tr 0.0005 0.0005 -co TILED=YES -co COMPRESS=DEFLATE -te ";
        gdal(warp + "8.89 54.085 9.006 54.21 hill.asc tile-west.tif");
        gdal(warp + "9.006 54.085 9.11 54.21 hill.asc tile-east.tif");
        Product.Outcome tiled = run("terrain.elevation=tile-*.tif");

        assertThat(tiled.number("/probes/1/elevation_m")).isCloseTo(hillM(400, 300), within(0.3));
        assertThat(tiled.number("/probes/1/mean_speed_ms")).isCloseTo(speedMs, withinPercentage(0.2));
        assertThat(tiled.err()).doesNotContain("maps");
    }

    @Test
    void aHoleIsNamedAndAPointInItIsRefused() {
        write("hill.asc", grid(8000, (x, y) -> Math.hypot(x - 3000, y) < 700 ? Double.NaN : hillM(x, y)));

        assertThat(run().err())
                .containsPattern("no data for [01]\\.\\d+ km² around the site, the nearest 2\\.\\d km from side");
        run("probes.1.position=[503000, 6000000]").assertRefused("hill.asc", "no data at side");
    }

    @Test
    void zerosAmongHighGroundAreNotTakenForTheSea() {
        write("hill.asc", grid(8000, (x, y) -> Math.hypot(x - 3000, y) < 300 ? 0 : Math.max(0, (x + 7000) / 50)));

        run().assertRefused("exactly 0 m", "elevation_no_data");
        assertThat(run("terrain.elevation_no_data=[0]").err()).contains("no data for");
    }

    @Test
    void aSmallMapIsNamed() {
        write("hill.asc", grid(3000, HillSite::hillM));

        assertThat(run().err()).containsPattern("too small for the site: they end 1\\.\\d km from M1");
        run("probes.1.position=[505000, 6000000]").assertRefused("does not reach side", "larger map");
    }

    @Test
    void swappedCoordinatesAreNamed() {
        run(
                        "crs=",
                        "latitude_deg=54",
                        "probes.1.position=[6000300, 500400]",
                        "probes.0.position=[6000000, 500000]",
                        "masts.0.position=[6000000, 498500]")
                .assertRefused("does not reach", "east and north swapped");
    }

    @Test
    void aWrongCoordinateSystemIsNamed() {
        run("terrain.elevation_crs=EPSG:25833")
                .assertRefused("does not reach", "one of the two coordinate systems is wrong");
    }

    @Test
    void degreesWithoutASystemAreNotTakenForMetres() {
        write("hill.asc", "ncols 2\nnrows 2\nxllcorner 8.9\nyllcorner 54\ncellsize 0.1\n1 2\n3 4\n");

        run().assertRefused("look like degrees", "terrain.elevation_crs: EPSG:4326");
    }

    @Test
    void codesAreNotTakenForRoughnessLengths() {
        write("cover.asc", grid(8000, (x, y) -> 211));

        run("terrain.roughness=cover.asc").assertRefused("cover.asc", "holds 211", "terrain.land_cover");
        run("terrain.roughness=", "terrain.land_cover={data: cover.asc, legend: worldcover}")
                .assertRefused("no class for: 211");
    }

    @Test
    void aLegendAndItsChangesGiveRoughnessAndTrees() {
        write("cover.asc", grid(8000, (x, y) -> 312));
        String legend =
                "terrain.land_cover={data: cover.asc, legend: corine, classes: [{code: 24, roughness_m: 1.8, canopy_height_m: 30}]}";
        List<Double> effects = run("terrain.roughness=", legend).row(EFFECTS, "90°");

        assertThat(effects.get(UPWIND_ROUGHNESS)).isCloseTo(1.8, within(1e-6));
        assertThat(effects.get(DISPLACEMENT)).isCloseTo(0.7 * 30, within(1e-6));
    }

    /** Class 3.2 lies a fifth of the way in ln z0 from 0.4 to 1.5 m. */
    @Test
    void aBackgroundClassGivesItsLength() {
        assertThat(run("terrain.roughness=", "terrain.background={roughness_class: 3.2}")
                        .row(EFFECTS, "0°")
                        .get(UPWIND_ROUGHNESS))
                .isCloseTo(0.521, within(0.001));
    }

    @Test
    void aForestLiftsTheWindFromItsSideAlone() {
        Product.Outcome run = run(
                "terrain.areas=[{canopy_height_m: 20, polygon: [[496000, 5998000], [498400, 5998000], [498400, 6002000], [496000, 6002000]]}]");

        // The lift is 14 m, and sinks by one in fifty over the 100 to 150 m to the first ring that lies wholly in the
        // forest.
        assertThat(run.row(EFFECTS, "270°").get(DISPLACEMENT)).isBetween(11.0, 12.0);
        assertThat(run.row(EFFECTS, "90°").get(DISPLACEMENT)).isZero();
        assertThat(run("terrain.areas=[{roughness_m: 1, polygon: [[0, 0], [0, 900], [900, 0]]}]")
                        .err())
                .contains("terrain.areas[0] has no effect");
    }

    @Test
    void anObstacleSheltersItsLeeAndRefusesAMastTooNear() {
        String barn =
                "terrain.obstacles=[{name: Barn, position: [498100, 6000000], height_m: 30, length_m: 300, width_m: 20}]";
        Product.Outcome run = run(barn);

        assertThat(run.row(EFFECTS, "270°").get(SHELTER)).isLessThan(-1);
        assertThat(run.row(EFFECTS, "90°").get(SHELTER)).isCloseTo(0, within(1e-9));
        run(barn.replace("498100", "498400")).assertRefused("M1 at 80 m is nearer to the obstacle Barn");
    }

    @Test
    void steepGroundIsWarnedOfAndCountsInRix() {
        write("hill.asc", grid(8000, (x, y) -> 6 * hillM(x, y)));
        Product.Outcome run = run();

        assertThat(run.err()).contains("too steep for a linear flow model");
        assertThat(run.number("/probes/0/rix_percent")).isGreaterThan(10);
        assertThat(run.number("/probes/0/delta_rix_percent"))
                .isCloseTo(run.number("/probes/0/rix_percent") - run.number("/masts/0/rix_percent"), within(1e-9));
    }

    @Test
    void aCoarseMapIsNamed() {
        write("hill.asc", "ncols 2\nnrows 2\nxllcorner 490000\nyllcorner 5990000\ncellsize 10000\n1 2\n3 4\n");

        assertThat(run().err()).contains("hill.asc has cells of about 10000 m");
    }

    @Test
    void waterOnASlopeIsASeaBedOrAHole() {
        write("hill.asc", grid(8000, (x, y) -> 100 + x / 100));
        write("rough.asc", grid(8000, (x, y) -> x < -4000 ? 0 : 0.05));

        assertThat(run("terrain.roughness=rough.asc").err())
                .contains("are water by their roughness, but are not level");
        assertThat(run("terrain.roughness=rough.asc", "terrain.roughness_no_data=[0]")
                        .err())
                .contains("roughness maps have no data")
                .doesNotContain("not level");
    }

    @Test
    void stabilityHasNoJumpBetweenWaterAndSmoothLand() {
        DoubleUnaryOperator at160 = roughnessM -> run(
                        "terrain.elevation=0",
                        "terrain.roughness=" + roughnessM,
                        "flow=linear",
                        "profile=none",
                        "probes.0.height_m=160")
                .number("/probes/0/mean_speed_ms");

        assertThat(at160.applyAsDouble(0.0003)).isCloseTo(at160.applyAsDouble(0.0002), withinPercentage(1.5));
    }

    @Test
    void whatHasNoEffectIsNamed() {
        write("cover.asc", grid(8000, (x, y) -> 211));

        assertThat(run(
                                "terrain.roughness=",
                                "terrain.land_cover={data: cover.asc, legend: corine, classes: [{code: 3120, roughness_m: 3}]}",
                                "latitude_deg=-54",
                                "terrain.obstacles=[{name: Barn, position: [6000000, 498100], height_m: 9, length_m: 30, width_m: 20}]")
                        .err())
                .contains("class 3120 is neither", "Barn has no effect", "crs puts the site at 54.1°");
    }

    @Test
    void noTreesAreNoRoughness() {
        assertThat(run("terrain.roughness=", "terrain.canopy_height=0").json().get("probes"))
                .isEqualTo(run("terrain.roughness=").json().get("probes"));
    }

    @Test
    void aMapOfAnotherProductThanItsLegendIsWarnedOf() {
        write("ESA_WorldCover_10m.asc", grid(8000, (x, y) -> 10));

        assertThat(run("terrain.roughness=", "terrain.land_cover={data: ESA_WorldCover_10m.asc, legend: esa-cci}")
                        .err())
                .contains("is a map of worldcover");
    }
}
