package org.windlass.plugins.reanalysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.windlass.api.read.FormatReader;
import org.windlass.api.read.Stamp;
import org.windlass.testkit.Mutations;
import org.windlass.testkit.TestFiles;

class ProductsTest {
    private static final double NONE = Double.NaN;

    static Cdf newa() {
        return Cdf.hourly(2)
                .variable("XLAT", "", 53)
                .variable("XLON", "", 1)
                .axis("height", 50, 100)
                .with("units", "m")
                .with("standard_name", "height")
                .wind("WS", "time height", 5, 6, 7, 8)
                .variable("WD", "height time", 10, 20, 30, 40)
                .with("units", "degree")
                .variable("T", "time height", 280, 279, 282, 281)
                .with("units", "K")
                .wind("WS10", "time", 3, 4)
                .variable("T2", "time", 281, 283)
                .with("units", "K")
                .variable("PSFC", "time", 1e5, 1e5)
                .with("units", "Pa");
    }

    private static Cdf merra(String firstTime) {
        return new Cdf()
                .axis("time", 0, 60)
                .with("units", "minutes since 2020-01-01 " + firstTime)
                .axis("lat", 50)
                .axis("lon", 5)
                .wind("U50M", "time lat lon", 1, 2)
                .wind("U850", "time lat lon", 3, 4);
    }

    private static byte[] zip(Cdf... members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("readme.txt"));
            zip.write("Licence".getBytes(UTF_8));
            for (int i = 0; i < members.length; i++) {
                zip.putNextEntry(new ZipEntry("data_" + i + ".nc"));
                zip.write(members[i].bytes());
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void era5HasTheNamesOfEcmwfOrNcar() {
        assertThat(Read.of(Cdf.point(1)
                                .wind("u100", "time", 1)
                                .wind("VAR_10V", "time", 1)
                                .wind("u10n", "time", 1)
                                .variable("t2m", "time", 280)
                                .with("units", "K")
                                .variable("SP", "time", 1e5)
                                .with("units", "Pa"))
                        .meanings())
                .containsExactlyInAnyOrder(
                        "u100 U 100.0 m/s", "VAR_10V V 10.0 m/s", "t2m TEMPERATURE 2.0 K", "SP PRESSURE 0.0 Pa");
    }

    @Test
    void seaLevelPressureIsNeverUsed() {
        Read read = Read.of(Cdf.point(1)
                .wind("u100", "time", 1)
                .variable("msl", "time", 1e5)
                .with("units", "Pa")
                .with("standard_name", "air_pressure"));
        assertThat(read.meanings()).containsExactly("u100 U 100.0 m/s");
        assertThat(read.findings().infos()).anyMatch(text -> text.contains("sea level"));
    }

    @Test
    void finalEra5GoesBeforeEra5t() {
        Read read = Read.of(
                Cdf.point(4).axis("expver", 1, 5).wind("u100", "time expver", 1, NONE, 2, 9, NONE, 3, NONE, NONE));
        assertThat(read.values("u100")).containsExactly(1, 2, 3, NONE);
        assertThat(read.findings().infos()).anyMatch(text -> text.contains("ERA5T"));
        assertThat(Read.of(Cdf.point(2).axis("expver", 5, 1).wind("u100", "expver time", 9, 3, 2, NONE))
                        .values("u100"))
                .containsExactly(2, 3);
    }

    @Test
    void merraMeansAreStampedInTheMiddle() {
        Read read = Read.of(merra("00:30:00").global("ShortName", "M2T1NXSLV"));
        assertThat(read.recording().stamps()).contains(Stamp.MIDDLE);
        assertThat(read.stampsS()).containsExactly(Cdf.START_S + 1800, Cdf.START_S + 5400);
        assertThat(read.meanings()).containsExactly("U50M U 50.0 m/s");
        assertThat(read.findings().infos()).anyMatch(text -> text.contains("displacement height"));
        assertThat(read.findings().assumptions()).isEmpty();

        Read bare = Read.of(merra("00:30:00"));
        assertThat(bare.recording().stamps()).contains(Stamp.MIDDLE);
        assertThat(bare.findings().assumptions()).hasSize(1);
    }

    @Test
    void merraInstantsAndMovedStampsAreNot() {
        Read instants = Read.of(merra("00:00:00").global("ShortName", "M2I1NXASM"));
        assertThat(instants.recording().stamps()).isEmpty();
        assertThat(instants.findings().warnings()).isEmpty();

        Read moved = Read.of(merra("00:00:00").global("ShortName", "M2T1NXSLV"));
        assertThat(moved.recording().stamps()).isEmpty();
        assertThat(moved.findings().warnings()).singleElement().asString().contains("half past");
    }

    @Test
    void newaHasASeriesForEachHeight() {
        Read read = Read.of(newa());
        assertThat(read.meanings())
                .containsExactly(
                        "PSFC PRESSURE 0.0 Pa",
                        "T_50m TEMPERATURE 50.0 K",
                        "T_100m TEMPERATURE 100.0 K",
                        "T2 TEMPERATURE 2.0 K",
                        "WD_50m DIRECTION 50.0 deg",
                        "WD_100m DIRECTION 100.0 deg",
                        "WS_50m SPEED 50.0 m/s",
                        "WS_100m SPEED 100.0 m/s",
                        "WS10 SPEED 10.0 m/s");
        assertThat(read.values("WS_100m")).containsExactly(6, 8);
        assertThat(read.values("WD_100m")).containsExactly(30, 40);
        assertThat(read.recording().stamps()).isEmpty();
    }

    @Test
    void otherFilesGoByStandardNameAndHeight() {
        Read read = Read.of(Cdf.point(1)
                .variable("z", "", 0.08)
                .with("units", "km")
                .with("standard_name", "height")
                .variable("ff", "time", 9)
                .with("units", "knots")
                .with("standard_name", "wind_speed")
                .with("coordinates", "lat lon z")
                .wind("WS10", "time", 3)
                .with("coordinates", "z")
                .wind("gust", "time", 9)
                .with("standard_name", "wind_speed")
                .with("cell_methods", "time: maximum")
                .variable("rh", "time", 0.8)
                .with("units", "1")
                .with("standard_name", "relative_humidity"));
        assertThat(read.meanings())
                .containsExactly("WS10 SPEED 10.0 m/s", "ff_80m SPEED 80.0 knots", "rh HUMIDITY null fraction");
    }

    @Test
    void pressureAndModelLevelsAreRefused() {
        Read.assertRefused(
                Cdf.point(1)
                        .axis("pressure_level", 1000, 975)
                        .with("units", "hPa")
                        .wind("u", "time pressure_level", 1, 2),
                "pressure levels");
        Read.assertRefused(
                Cdf.point(1)
                        .variable("p", "", 850)
                        .with("units", "hPa")
                        .wind("ua", "time", 1)
                        .with("standard_name", "eastward_wind")
                        .with("coordinates", "p"),
                "pressure levels");
        Read.assertRefused(
                Cdf.point(1).axis("lev", 72).wind("U", "time lev", 1).variable("PS", "time", 1e5),
                "model levels",
                "U50M");
    }

    @Test
    void windThatCannotBeTrustedIsRefused() {
        Read.assertRefused(
                Cdf.point(1).axis("number", 0, 1).wind("u10", "time number", 1, 2), "2 values along \"number\"");
        Read.assertRefused(
                Cdf.point(1).wind("u10", "time", 1).with("GRIB_uvRelativeToGrid", 1.0), "along the model's grid");
        Read.assertRefused(Cdf.point(1).wind("u10", "time", 1).with("units", "Bft"), "unknown units");
        Read.assertRefused(Cdf.point(1).wind("U10", "time", 1), "no wind", "\"U10\"");
        Read.assertRefused(
                Cdf.point(1)
                        .axis("z", 50, 100)
                        .with("units", "m")
                        .with("standard_name", "altitude")
                        .wind("WS", "time z", 1, 2)
                        .with("standard_name", "wind_speed"),
                "along \"z\"");
    }

    @Test
    void unusableVariableBesideTheWindIsAWarning() {
        Read read = Read.of(
                Cdf.point(1).wind("u10", "time", 1).variable("t2m", "time", 1).with("units", "Rankine"));
        assertThat(read.meanings()).hasSize(1);
        assertThat(read.findings().warnings()).singleElement().asString().contains("t2m", "Rankine");
    }

    @Test
    void archiveJoinsFilesWhoseTimesAgree() throws IOException {
        Cdf wind = Cdf.point(2).wind("u100", "time", 1, 2);
        byte[] archive = zip(
                wind, Cdf.point(3).variable("tp", "time", 0, 0, 0), Cdf.point(2).variable("t2m", "time", 280, 281));
        assertThat(new NetcdfReader().recognise(TestFiles.of(archive))).isEqualTo(FormatReader.Match.CERTAIN);
        assertThat(Read.of(archive).meanings()).containsExactly("u100 U 100.0 m/s", "t2m TEMPERATURE 2.0 K");

        Read.assertRefused(zip(wind, Cdf.point(1).wind("v100", "time", 1)), "differ in their times");
        Read.assertRefused(
                zip(wind, Cdf.point(2).variable("lat", "", 56).wind("v100", "time", 1, 2)), "differ in their grids");
        Read.assertRefused(zip(wind, wind), "Two series");
        Mutations.survive(archive, 200, Read::of);
    }
}
