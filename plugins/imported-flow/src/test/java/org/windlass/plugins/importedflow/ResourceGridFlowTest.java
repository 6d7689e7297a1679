package org.windlass.plugins.importedflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.InputException;
import org.windlass.api.map.Raster;
import org.windlass.api.map.ResourceGrid;
import org.windlass.api.read.ResourceReader;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindClimate;

class ResourceGridFlowTest {
    private final Fixture site = new Fixture();

    private FlowModel.Flow prepare() {
        return new ResourceGridFlow()
                .prepare(site.setting(), new ResourceGridFlow.Options(List.of(Fixture.name("*")), 5), site.findings);
    }

    private void grid(String name, double heightM, DoubleBinaryOperator meanMs) {
        Raster frequency = Fixture.raster((x, y) -> Double.isNaN(meanMs.applyAsDouble(x, y)) ? Double.NaN : 0.25);
        ResourceGrid.Sector sector =
                new ResourceGrid.Sector(frequency, Fixture.raster(meanMs), Fixture.raster((x, y) -> 1));
        site.add(
                name,
                List.of(new ResourceGrid(heightM, Fixture.raster((x, y) -> 0), Collections.nCopies(4, sector))),
                List.of());
    }

    private void point(String name, double xM, WindClimate climate) {
        site.add(
                name,
                List.of(),
                List.of(new ResourceReader.Site("P", new Position(Fixture.EAST + xM, Fixture.NORTH), 0, climate)));
    }

    private void point(String name, double xM, double heightM, double meanMs) {
        point(name, xM, Fixture.climate(heightM, meanMs, 1, 1, 1, 1));
    }

    private double ratio(double fromM, Point end) {
        return site.transfer(prepare(), fromM, end).speedRatioAt(0);
    }

    private static WindClimate.Sector sector(double frequency, double scaleMs, double shape) {
        return new WindClimate.Sector(frequency, new Weibull(scaleMs, shape));
    }

    @Test
    void oneGridAtHubHeightServesALiftedMast() {
        grid("a.wrg", 100, (x, y) -> 8 + x / 1000 + y / 500);
        assertThat(ratio(100, site.target("T1", 250, 130, 100))).isCloseTo(8.51 / 8, within(1e-6));
        assertThat(site.transfer(prepare(), 100, Fixture.point(0, 0, 100))
                        .speedRatio()
                        .toArray())
                .containsOnly(1);
        assertThat(ratio(60, site.mast)).isEqualTo(1);
        assertThat(prepare().knowsShear()).isFalse();
        assertThat(site.findings.warnings()).isEmpty();
    }

    @Test
    void aPointWithinTheToleranceGoesBeforeAGrid() {
        grid("a.wrg", 100, (x, y) -> 8);
        point("b.rsf", 304, 100, 10);
        assertThat(ratio(100, Fixture.point(300, 0, 100))).isCloseTo(1.25, within(1e-9));
        assertThat(ratio(100, Fixture.point(298, 0, 100))).isCloseTo(1, within(1e-9));
    }

    @Test
    void takesTheRatioOfMeanSpeedsAndNotOfA() {
        point("m.wrg", 0, 60, 8);
        point(
                "t.rsf",
                500,
                new WindClimate(60, 0, List.of(sector(1, 8, 2), sector(1, 10, 1), sector(1, 4, 0.5), sector(1, 6, 1))));
        assertThat(site.transfer(prepare(), 60, Fixture.point(500, 0, 60))
                        .speedRatio()
                        .toArray())
                .containsExactly(new double[] {Math.sqrt(Math.PI) / 2, 1.25, 1, 0.75}, within(1e-9));
    }

    @Test
    void keepsTheFilesMeanWhereTheRoseDiffersOrASectorIsEmpty() {
        site.climate = new WindClimate(
                60, 0, List.of(sector(0.5, 10, 1), sector(0.3, 5, 1), sector(0.2, 4, 1), sector(0, 1, 2)));
        point("m.wrg", 0, site.climate);
        point(
                "t.rsf",
                500,
                new WindClimate(
                        60, 0, List.of(sector(0.7, 11, 1), sector(0.2, 5, 1), sector(0, 1, 2), sector(0.1, 3, 1))));
        Point hub = site.target("T1", 500, 0, 60);
        Column ratios = site.transfer(prepare(), 60, hub).speedRatio();
        assertThat(5 * ratios.get(0) + 1.5 * ratios.get(1) + 0.8 * ratios.get(2))
                .isCloseTo(7.7 + 1 + 0.3, within(1e-9));
        assertThat(ratios.get(0) / ratios.get(1)).isCloseTo(1.1, within(1e-9));
        assertThat(site.findings.warnings()).anyMatch(text -> text.contains("rose at T1"));
    }

    @Test
    void aMastPointAtItsOwnHeightNeedsProfileNone() {
        point("m.wrg", 0, 60, 8);
        point("t.rsf", 500, 100, 9);
        Point hub = site.target("T1", 500, 0, 100);
        assertThat(ratio(60, hub)).isCloseTo(9.0 / 8, within(1e-9));
        assertThat(prepare().knowsShear()).isTrue();
        assertThatThrownBy(() -> ratio(100, hub))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("M1", "only at 60 m", "profile: {method: none}");
        assertThat(site.carry(prepare(), 60, List.of(Fixture.point(0, 0, 40)))).containsExactly(Optional.empty());
        assertThat(site.findings.warnings()).isEmpty();
    }

    @Test
    void aLogProfileIsExactBetweenHeightsAndALittleBeyond() {
        for (int heightM : List.of(50, 100)) {
            grid(heightM + ".wrg", heightM, (x, y) -> 1.2 * Math.log(heightM / 0.1));
        }
        assertThat(ratio(60, Fixture.point(300, 0, 90))).isCloseTo(Math.log(900) / Math.log(600), within(1e-6));
        assertThat(site.findings.warnings()).isEmpty();
        assertThat(ratio(60, Fixture.point(300, 0, 120))).isCloseTo(Math.log(1200) / Math.log(600), within(1e-6));
        assertThat(site.findings.warnings()).singleElement().asString().contains("extrapolated to 120 m");
        assertThat(site.carry(prepare(), 60, List.of(Fixture.point(300, 0, 130))))
                .containsExactly(Optional.empty());
    }

    @Test
    void readsBothEndsAtOneHeightWhenItBorrowsANearOne() {
        point("m.wrg", 0, 60, 7);
        grid("a.wrg", 100, (x, y) -> 8 + x / 500);
        Point hub = site.target("T1", 500, 0, 90);
        assertThat(ratio(90, hub)).isCloseTo(9.0 / 8, within(1e-6));
        assertThat(site.findings.warnings()).singleElement().asString().contains("ratios for 100 m");
        assertThatThrownBy(() -> ratio(60, hub)).hasMessageContaining("T1 needs the wind at 90 m");
    }

    @Test
    void reportsAllFaultsAtOnceByName() {
        grid("a.wrg", 100, (x, y) -> x > 700 ? Double.NaN : 8);
        point("one.rsf", -300, 100, 8);
        point("two.rsf", -300, 100, 9);
        site.mast = Fixture.point(0, 3000, 60);
        site.target("Blank", 750, 0, 100);
        site.target("Tall", 0, 0, 160);
        site.target("Twice", -300, 0, 100);
        site.target("Swapped", Fixture.NORTH - Fixture.EAST, Fixture.EAST - Fixture.NORTH, 100);
        assertThatThrownBy(this::prepare)
                .hasMessageContainingAll(
                        "Mast M1 at x 500000, y 6003000 lies off the grid",
                        "Blank at x 500750, y 6000000 lies on or beside a blank",
                        "1050 m away",
                        "Tall needs the wind at 160 m",
                        "disagree at Twice",
                        "swapped it would be covered");
    }

    @Test
    void refusesFilesThatDoNotBelongTogetherOrHere() {
        grid("a.wrg", 100, (x, y) -> 8);
        site.toMap = ground -> new Position(Fixture.NORTH + ground.xM(), Fixture.EAST + ground.yM());
        assertThatThrownBy(this::prepare)
                .hasMessageContainingAll("cover x 498945 to 501055", "site lies at x 6000000", "swapped");
        point("b.rsf", 0, Fixture.climate(100, 8, 1, 1));
        assertThatThrownBy(this::prepare).hasMessageContaining("2 in b.rsf, 4 in a.wrg");
    }

    @Test
    void refusesAnAtlas() {
        grid("a.wrg", 60, (x, y) -> 8);
        FlowModel.Start atlas = new FlowModel.Start("GWA", site.mast, site.climate, Column.constant(4, 0.03));
        assertThatThrownBy(() -> prepare().carry(List.of(new FlowModel.Route(atlas, site.mast)), site.findings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("GWA is an atlas");
    }

    @Test
    void theNodesOfALargeMapShareTheirFindings() {
        grid("a.wrg", 100, (x, y) -> 8);
        site.climate = Fixture.climate(110, 6, 3, 1, 0, 0, 0, 0, 0, 0);
        List<Point> nodes = IntStream.range(0, 40_000)
                .mapToObj(i -> Fixture.point(10 * (i % 200) - 440, 5 * Math.floorDiv(i, 200), 110))
                .toList();
        // The grid ends 1,050 m east, after 150 of the 200 columns.
        assertThat(site.carry(prepare(), 110, nodes).stream()
                        .filter(Optional::isPresent)
                        .count())
                .isEqualTo(30_000);
        assertThat(site.findings.warnings().stream().distinct()).hasSize(3);
        // The mast has 87.5 % in the northern quarter and 12.5 % in the eastern, and the file 25 % in each.
        assertThat(String.join("\n", site.findings.warnings()))
                .contains("ratios for 100 m", "8.00 m/s", "6.00 m/s", "62.5 %");
    }
}
