package org.windlass.plugins.loggers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.windlass.api.read.Stamp;
import org.windlass.api.site.LatLon;

class ZxTest {
    private static Reading read(String text) {
        return Reading.of(new Zx(), text);
    }

    @Test
    void addsTheWindowsHeight() {
        Reading read = read(Samples.ZX);
        assertThat(read.sensors())
                .containsExactly(
                        "temperature mean - - C 5.5",
                        "direction mean 100 - deg 200.5",
                        "speed mean 100 - m/s 7.5",
                        "speed sd 100 - m/s 0.5");
        assertThat(read.recording().place()).contains(new LatLon(52.5, -4.25));
        assertThat(read.recording().stamps()).contains(Stamp.START);
        assertThat(read.findings().warnings()).isEmpty();
    }

    @Test
    void warnsWithoutTheWindowsHeight() {
        Reading read = read(Samples.ZX.substring(Samples.ZX.indexOf("Reference")));
        assertThat(read.sensors()).contains("speed mean 98 - m/s 7.5");
        assertThat(read.findings().warnings()).singleElement().asString().contains("window");
    }

    @Test
    void theCounterSettlesTheOrderOfDates() {
        assertThat(read(Samples.ZX).start()).isEqualTo("2024-02-29T23:00:00Z");
        assertThat(read(Samples.ZX.replace("01/03/", "3/1/")).start()).isEqualTo("2024-02-29T23:00:00Z");
    }

    @Test
    void warnsOfReversedDirections() {
        assertThat(read(Samples.ZX.replace("200.5", "15.5")).findings().warnings())
                .singleElement()
                .asString()
                .contains("180°");
    }

    @Test
    void aChecksumFullOfBarsIsOneColumn() {
        assertThat(read(Samples.ZX.replace("TI at 98m", "Checksum:" + "a|".repeat(99)))
                        .sensors())
                .contains("speed mean 100 - m/s 7.5");
    }

    @Test
    void refusesSingleScans() {
        String scans =
                "Time and Date,Timestamp (s),Horizontal Wind Speed (m/s) at 98m\n01/03/2024 00:00:00,0,5\n01/03/2024 00:00:17,17,5\n01/03/2024 00:00:34,34,5\n";
        assertThatThrownBy(() -> read(scans)).hasMessageContaining("single scans");
    }
}
