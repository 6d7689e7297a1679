package org.windlass.plugins.loggers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.read.FormatReader;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.Stamp;
import org.windlass.api.site.LatLon;
import org.windlass.testkit.TestFiles;

class NrgTest {
    private static final String CUP = "Ch1_Anem_60.00m_NW_Avg_m/s";

    private static Reading read(String text) {
        return Reading.of(new Nrg(), text);
    }

    /** Channel 1 gets a second entry from the second record on. */
    private static String changed(String height, String bearing) {
        return Samples.SYMPHONIE_PRO.replace(
                "Channel:\t2\n",
                "Channel:\t1\nEffective Date:\t2024-03-01 00:10:00\nType:\tAnemometer\nSerial Number:\t2\nHeight:\t"
                        + height + "\nBearing:\t" + bearing + "\nUnits:\tm/s\n\nChannel:\t2\n");
    }

    @Test
    void takesHeightsAndBoomsFromTheHistory() {
        Reading read = read(Samples.SYMPHONIE_PRO);
        assertThat(read.sensors())
                .containsExactly(
                        "speed mean 60 315 m/s 7.5",
                        "speed sd 60 315 m/s 0.5",
                        "speed mean - - m/s 6.5",
                        "direction mean 58 0 deg 200.5",
                        "temperature mean 3 - F 41.5");
        assertThat(read.start()).isEqualTo("2024-03-01T05:00:00Z");
        assertThat(read.findings().infos()).singleElement().asString().contains("Vertical propeller");
        assertThat(read.recording().place()).contains(new LatLon(45.5, -70.25));
        assertThat(read.recording().stamps()).contains(Stamp.START);
        assertThat(read.findings().warnings()).isEmpty();
    }

    @Test
    void bearingsThatAreAllZeroWereNeverEntered() {
        assertThat(read(Samples.SYMPHONIE_PRO.replace("315.00", "0.00")).sensors())
                .startsWith("speed mean 60 - m/s 7.5");
    }

    @Test
    void readsAnExportWithoutItsHeader() {
        String text = Samples.SYMPHONIE_PRO.substring(Samples.SYMPHONIE_PRO.indexOf("Timestamp"));
        assertThat(new Nrg().recognise(TestFiles.of(text))).isEqualTo(FormatReader.Match.CERTAIN);
        assertThat(read(text).sensors()).startsWith("speed mean 60 - m/s 7.5");
    }

    @Test
    void convertsFeetAndWarnsWhereNameAndSiteDisagree() {
        String imperial = Samples.SYMPHONIE_PRO.replace("\tSI", "\tImperial");
        Reading read = read(imperial.replace("0m_", "0ft_").replace("m/s", "mph"));
        assertThat(read.sensors()).startsWith("speed mean 18.288 315 mph 7.5");
        assertThat(read.findings().warnings()).isEmpty();
        assertThat(read(imperial).findings().warnings())
                .anyMatch(text -> text.contains("at 60 m by its column's name, but at 18.288 m"));
    }

    @Test
    void leavesOutTheTimeAtAnotherHeightUnlessTheProjectDescribesTheColumn() {
        Reading read = read(changed("40.00", "315.00"));
        assertThat(read.values(CUP)).containsExactly(7.5, Double.NaN);
        assertThat(read.findings().warnings())
                .isNotEmpty()
                .allMatch(text -> text.contains("Channel 1 changes its height"));
        assertThat(Reading.of(
                                new Nrg(),
                                changed("40.00", "315.00"),
                                new SeriesReader.Request(List.of(CUP), null, null, false))
                        .values(CUP))
                .containsExactly(7.5, 7.6);
        assertThatThrownBy(() -> read(changed("40.00", "315.00").replace("Date:\t2024-03-01", "Date:\t1/3/24")))
                .hasMessageContaining("does not show when");
    }

    @Test
    void keepsAReplacedSensorAndDropsABearingThatChanged() {
        Reading read = read(changed("60.00", "135.00"));
        assertThat(read.values(CUP)).containsExactly(7.5, 7.6);
        assertThat(read.sensors()).startsWith("speed mean 60 - m/s 7.5");
        assertThat(read.findings().warnings()).isNotEmpty().allMatch(text -> text.contains("changes its bearing"));
        assertThat(read.findings().infos()).anyMatch(text -> text.contains("channel 1, or its scale"));
    }

    @Test
    void warnsOfFiltersAndOfUnscaledValues() {
        assertThat(read(Samples.SYMPHONIE_PRO.replace("False", "True"))
                        .findings()
                        .warnings())
                .singleElement()
                .asString()
                .contains("filters");
        assertThat(read(Samples.SYMPHONIE_PRO.replace("m/s", "Hz")).findings().warnings())
                .anyMatch(text -> text.contains("\"Hz\""));
    }

    @Test
    void readsLogrInUtc() {
        Reading read = read(Samples.LOGR);
        assertThat(read.sensors()).containsExactly("direction mean 58 - deg 200.5", "humidity mean - - % 80.5");
        assertThat(read.start()).isEqualTo("2024-03-01T05:00:00Z");
        assertThat(read.recording().stamps()).contains(Stamp.START);
        assertThat(read(Samples.LOGR.replace("Created FW", "FW").replace("1.09.", "1.02."))
                        .recording()
                        .stamps())
                .contains(Stamp.END);
        assertThatThrownBy(() -> read(Samples.LOGR.replace("_Avg_", "_Samples_")))
                .hasMessageContaining("no column of means");
    }

    @Test
    void readsSymphonieDataRetriever() {
        Reading read = read(Samples.RETRIEVER);
        assertThat(read.sensors())
                .containsExactly(
                        "speed mean 30.48 - mph 15.5", "speed sd 30.48 - mph 1.5", "direction mean 28.5 - deg 200");
        assertThat(read.start()).isEqualTo("2024-03-21T04:00:00Z");
        assertThat(read.recording().place()).contains(new LatLon(-20.5, -70.25));
        assertThat(read(Samples.RETRIEVER.replace("\t-4", "\t0")).recording().zone())
                .isEmpty();
    }
}
