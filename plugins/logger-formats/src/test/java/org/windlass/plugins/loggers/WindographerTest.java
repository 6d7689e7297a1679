package org.windlass.plugins.loggers;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.windlass.api.read.Recording;
import org.windlass.api.read.Stamp;
import org.windlass.api.site.LatLon;

class WindographerTest {
    private static Reading read(String text) {
        return Reading.of(new Windographer(), text);
    }

    @Test
    void speedsWithoutAUnitTakeThatOfTheCalmThreshold() {
        Reading read = read(Samples.WINDOGRAPHER);
        assertThat(read.recording().traces())
                .extracting(trace -> trace.heading().statedUnit())
                .containsExactly("", "mph", "mph", "m/s", "°", "");
        assertThat(read.findings().assumptions()).isNotEmpty().allMatch(text -> text.contains("in mph"));
        assertThat(read.findings().warnings()).singleElement().asString().contains("state no unit: SD.");
    }

    @Test
    void passesOnPlaceAndStamps() {
        Recording export = read(Samples.WINDOGRAPHER).recording();
        assertThat(export.place()).contains(new LatLon(-33.5, -70.25));
        assertThat(export.stamps()).contains(Stamp.END);
        assertThat(export.zone()).isEmpty();
        Recording download = read(Samples.DOWNLOADER).recording();
        assertThat(download.place()).contains(new LatLon(16.5, -95));
        assertThat(download.stamps()).contains(Stamp.START);
        assertThat(download.zone()).contains(ZoneOffset.UTC);
    }

    @Test
    void zeroZeroIsNoPlace() {
        assertThat(read(Samples.WINDOGRAPHER.replace("33.5", "0.0").replace("70.25", "0.0"))
                        .recording()
                        .place())
                .isEmpty();
    }

    @Test
    void warnsOfFlaggedValuesAndLeavesOutColumnsOfFlags() {
        Reading read =
                read(Samples.WINDOGRAPHER.replace("data>", "data>, Synthesized").replace("\tSD", "\tSpeed 40 m Flags"));
        assertThat(read.recording().traces()).hasSize(5);
        assertThat(read.findings().warnings())
                .hasSize(2)
                .anyMatch(text -> text.contains("\"Synthesized\""))
                .anyMatch(text -> text.contains("columns of flags"));
        assertThat(read.findings().infos()).singleElement().asString().contains("\"Icing\"");
    }
}
