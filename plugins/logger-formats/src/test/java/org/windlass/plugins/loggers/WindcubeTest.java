package org.windlass.plugins.loggers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.windlass.api.read.Stamp;
import org.windlass.api.site.LatLon;

class WindcubeTest {
    private static Reading read(String text) {
        return Reading.of(new Windcube(), text);
    }

    @Test
    void readsVersion2() {
        Reading read = read(Samples.WINDCUBE);
        assertThat(read.sensors())
                .containsExactly(
                        "temperature mean - - C 0",
                        "pressure mean - - hPa 990.5",
                        "speed mean 100 - m/s 7.5",
                        "speed sd 100 - m/s 0.5",
                        "speed min 100 - m/s 6.5",
                        "speed max 100 - m/s 8.5",
                        "direction mean 100 - deg 200.5",
                        "speed availability 100 - % 12",
                        "direction availability 100 - % 12");
        assertThat(read.recording().traces())
                .filteredOn(trace -> trace.heading().text().contains("Availability"))
                .extracting(trace -> Objects.requireNonNull(trace.meaning()).sensor())
                .containsExactly("100m Wind Speed (m/s)", "100m Wind Direction (°)");
        assertThat(read.start()).isEqualTo("2024-02-29T22:10:00Z");
        assertThat(read.recording().stamps()).contains(Stamp.END);
        assertThat(read.recording().place()).contains(new LatLon(50.5, -3.25));
        assertThat(read.findings().assumptions()).anyMatch(text -> text.contains("-20.5°"));
        assertThat(read.findings().warnings()).isEmpty();
    }

    @Test
    void zeroDegreesWithoutAPressureIsNoTemperature() {
        assertThat(read(Samples.WINDCUBE).values("Ext Temp (°C)")).containsExactly(0, Double.NaN);
    }

    @Test
    void readsVersion1() {
        Reading read = read(Samples.WINDCUBE_1);
        assertThat(read.sensors())
                .containsExactly(
                        "speed mean 40 - m/s 5.5",
                        "speed sd 40 - m/s 0.5",
                        "direction mean 40 - deg 100.5",
                        "speed availability 40 - % 99.5",
                        "direction availability 40 - % 99.5",
                        "speed mean 120 - m/s 7.5");
        assertThat(read.start()).isEqualTo("2024-03-01T00:10:00Z");
        assertThat(read.recording().stamps()).contains(Stamp.END);
        assertThat(read.recording().place().orElseThrow().latitudeDeg()).isCloseTo(50.51, within(1e-12));
    }

    @Test
    void warnsOfTheTerrainCorrection() {
        assertThat(read(Samples.WINDCUBE.replace("=OFF", "= ON")).findings().warnings())
                .singleElement()
                .asString()
                .contains("FCR");
    }

    @Test
    void refusesRealTimeFilesAndUnlistedHeights() {
        assertThatThrownBy(() -> read(Samples.WINDCUBE.replace("Int Temp (°C)", "Position")))
                .hasMessageContaining(".rtd");
        assertThatThrownBy(() -> read(Samples.WINDCUBE_1.replace("\t120", "")))
                .hasMessageContaining("no height for the column Vhm2");
    }
}
