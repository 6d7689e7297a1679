package org.windlass.plugins.reanalysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.windlass.api.InputException;
import org.windlass.api.site.LatLon;

class GridTest {
    private static final Offset<Double> CLOSE = within(1e-9);

    /** Latitude falls. The value is 100 × time + 10 × row + column. */
    private static byte[] square() {
        return Cdf.hourly(2)
                .axis("latitude", 56, 55)
                .axis("longitude", 7, 8)
                .wind("u100", "time latitude longitude", 0, 1, 10, 11, 100, 101, 110, 111)
                .bytes();
    }

    private static byte[] row(double... longitudes) {
        return Cdf.hourly(1)
                .axis("lat", 50)
                .axis("lon", longitudes)
                .wind(
                        "u100",
                        "time lat lon",
                        IntStream.range(0, longitudes.length).asDoubleStream().toArray())
                .bytes();
    }

    /** Three by three nodes on a turned and uneven grid, with a field that is linear in latitude and longitude. */
    static Cdf turned() {
        double[] lat = IntStream.range(0, 9)
                .mapToDouble(i -> 50 + 0.1 * Math.floorDiv(i, 3) + 0.03 * (i % 3) + 0.001 * i * (i % 3))
                .toArray();
        double[] lon = IntStream.range(0, 9)
                .mapToDouble(i -> 10 - 0.04 * Math.floorDiv(i, 3) + 0.15 * (i % 3))
                .toArray();
        return Cdf.hourly(1)
                .dimension("y", 3)
                .dimension("x", 3)
                .variable("XLAT", "y x", lat)
                .variable("XLON", "y x", lon)
                .wind(
                        "WS10",
                        "time y x",
                        IntStream.range(0, 9)
                                .mapToDouble(i -> 2 * lat[i] - 3 * lon[i])
                                .toArray());
    }

    @Test
    void takesTheNearestNodeAndSaysWhere() {
        Read read = Read.near(square(), 55.9, 8);
        assertThat(read.values("u100")).containsExactly(1, 101);
        assertThat(read.place()).isEqualTo(new LatLon(56, 8));
        assertThat(read.recording().nodes()).isEqualTo(4);
        assertThat(read.recording().stamps()).isEmpty();
        // A tenth of a degree of latitude is 11.1 km.
        assertThat(read.findings().infos())
                .containsExactly("The series is that of the nearest node, at 56° N 8° E, 11.1 km from 55.9° N 8° E.");
        assertThat(read.findings().warnings()).isEmpty();
    }

    @Test
    void withoutAPlaceTiesGoSouthAndWest() {
        assertThat(Read.of(square()).place()).isEqualTo(new LatLon(55, 7));
        assertThat(Read.of(row(9, 8, 7)).place()).isEqualTo(new LatLon(50, 8));
        assertThat(Read.of(row(0, 1, 358, 359)).place()).isEqualTo(new LatLon(50, -1));
        assertThat(Read.of(turned()).place()).isEqualTo(new LatLon(50.134, 10.11));
    }

    @Test
    void orderOfDimensionsDoesNotMatter() {
        byte[] file = Cdf.hourly(2)
                .axis("lat", 55, 56)
                .axis("lon", 7, 8)
                .axis("number", 0)
                .wind("u100", "lon number time lat", 10, 0, 110, 100, 11, 1, 111, 101)
                .bytes();
        assertThat(Read.near(file, 56, 8).values("u100")).containsExactly(1, 101);
        assertThat(Read.between(file, 55.25, 7.5).values("u100")).containsExactly(8, 108);
    }

    @Test
    void interpolatesBilinearly() {
        Read read = Read.between(square(), 55.25, 7.5);
        assertThat(read.values("u100")).containsExactly(8, 108);
        assertThat(read.place()).isEqualTo(new LatLon(55.25, 7.5));
        assertThat(read.findings().infos()).singleElement().asString().contains("from 4 nodes");
    }

    @Test
    void longitudesWrapAtGreenwichAndTheDateLine() {
        assertThat(Read.near(row(350, 351, 352), 50, -9.1).place()).isEqualTo(new LatLon(50, -9));
        assertThat(Read.between(row(0, 1, 358, 359), 50, -0.25).values("u100")).containsExactly(0.75);
        assertThat(Read.between(row(179, -180, -179), 50, -179.5).values("u100"))
                .containsExactly(1.5);
        assertThat(Read.between(row(0, 90, 180, 270), 50, -45).values("u100")).containsExactly(1.5);
        assertThat(Read.between(row(0, 90, 180, 270), 50, -135).values("u100")).containsExactly(2.5);
        assertThat(Read.between(row(-180, -90, 0, 90, 180), 50, -45).values("u100"))
                .containsExactly(1.5);
    }

    @Test
    void directionsAreInterpolatedAsVectors() {
        byte[] file = Cdf.hourly(2)
                .axis("lat", 50)
                .axis("lon", 7, 8)
                .variable("WD10", "time lat lon", 350, 10, 340, 10)
                .with("units", "degree")
                .bytes();
        assertThat(Read.between(file, 50, 7.5).values("WD10")).containsExactly(new double[] {0, 355}, CLOSE);
    }

    @Test
    void missingCornerGivesAGapAndAWarning() {
        byte[] file = Cdf.hourly(2)
                .axis("lat", 50)
                .axis("lon", 7, 8, 9)
                .wind("u10", "time lat lon", 1, 3, Double.NaN, 1, Double.NaN, Double.NaN)
                .bytes();
        Read read = Read.between(file, 50, 7.5);
        assertThat(read.values("u10")).containsExactly(2, Double.NaN);
        assertThat(read.findings().warnings()).singleElement().asString().contains("a corner of the cell");
        assertThat(Read.between(file, 50, 7).values("u10")).containsExactly(1, 1);
        assertThat(Read.near(file, 50, 9).findings().warnings())
                .singleElement()
                .asString()
                .contains("no values at this place");
    }

    @Test
    void placeOutsideTheGridIsRefusedPastOneCell() {
        Read edge = Read.between(square(), 55, 8.9);
        assertThat(edge.place()).isEqualTo(new LatLon(55, 8));
        assertThat(edge.findings().warnings()).singleElement().asString().contains("nothing is interpolated");
        assertThatThrownBy(() -> Read.near(square(), 55, -8))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("55° N 8° W", "55° N 7° E", "first mast's position", "grid: {latitude_deg");
        assertThatThrownBy(() -> Read.near(square(), 57.1, 8)).hasMessageContaining("outside");
        assertThatThrownBy(() -> Read.near(turned().bytes(), 49.8, 10)).hasMessageContaining("outside");
    }

    @Test
    void singlePointWarnsOnlyPast50Km() {
        byte[] file = Cdf.point(1).wind("u10", "time", 1).bytes();
        assertThat(Read.between(file, 55.44, 8).findings().warnings()).isEmpty();
        assertThat(Read.near(file, 55.46, 8).findings().warnings())
                .singleElement()
                .asString()
                .contains("51.1 km");
    }

    @Test
    void projectedGridReproducesALinearField() {
        byte[] file = turned().bytes();
        assertThat(Read.near(file, 50.21, 9.93).place()).isEqualTo(new LatLon(50.2, 9.92));
        for (double[] place : new double[][] {{50.08, 10.05}, {50.2, 10.2}, {50.16, 10.0}, {50, 10}}) {
            assertThat(Read.between(file, place[0], place[1]).values("WS10")[0])
                    .isCloseTo(2 * place[0] - 3 * place[1], CLOSE);
        }
    }

    @Test
    void listOfPointsGivesTheNearest() {
        byte[] file = Cdf.hourly(1)
                .dimension("site", 3)
                .variable("lat", "site", 50, 55, 60)
                .variable("lon", "site", 0, 8, 3)
                .wind("u10", "site time", 1, 2, 3)
                .bytes();
        Read read = Read.near(file, 59.9, 3);
        assertThat(read.values("u10")).containsExactly(3);
        assertThat(read.recording().nodes()).isEqualTo(3);
    }

    @Test
    void fileWithoutAPlaceWarns() {
        Read read = Read.of(Cdf.hourly(1).wind("u10", "time", 1));
        assertThat(read.recording().place()).isEmpty();
        assertThat(read.findings().warnings()).singleElement().asString().contains("no latitude");
    }
}
