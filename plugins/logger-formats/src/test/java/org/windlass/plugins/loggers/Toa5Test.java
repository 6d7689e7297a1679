package org.windlass.plugins.loggers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.read.FormatReader;
import org.windlass.api.read.Heading;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.Stamp;
import org.windlass.testkit.TestFiles;

class Toa5Test {
    @Test
    void passesOnUnitsAndStatisticsAndTakesStampsToEndTheInterval() {
        Reading read = Reading.of(new Toa5(), Samples.TOA5);
        assertThat(read.trace("WS80_Std").heading()).isEqualTo(new Heading(4, "WS80_Std", "m/s", "Std"));
        assertThat(read.values("WS80")).containsExactly(7.5, Double.NaN);
        assertThat(read.start()).isEqualTo("2024-03-01T00:10:00Z");
        assertThat(read.sensors()).isEmpty();
        assertThat(read.recording().stamps()).contains(Stamp.END);
        assertThat(read.findings().assumptions()).singleElement().asString().contains("the end");
    }

    @Test
    void theProjectsStampsGoFirst() {
        Reading read =
                Reading.of(new Toa5(), Samples.TOA5, new SeriesReader.Request(List.of(), Stamp.START, null, false));
        assertThat(read.recording().stamps()).isEmpty();
        assertThat(read.findings().assumptions()).isEmpty();
    }

    @Test
    void anOddUnitIsNoRecord() {
        Reading read = Reading.of(new Toa5(), Samples.TOA5.replace("\"RN\"", "\"1/s\""));
        assertThat(read.trace("WS80").heading()).isEqualTo(new Heading(2, "WS80", "m/s", "Avg"));
        assertThat(read.values("WS80")).containsExactly(7.5, Double.NaN);
    }

    @Test
    void anOddStatisticIsNoUnit() {
        Reading read = Reading.of(new Toa5(), Samples.TOA5.replace("\"TMx\",\"Std\"", "\"Hst\",\"Cov\""));
        assertThat(read.trace("WS80_TMx").heading()).isEqualTo(new Heading(3, "WS80_TMx", "", "Hst"));
        assertThat(read.values("WS80")).containsExactly(7.5, Double.NaN);
    }

    @Test
    void refusesTheBinaryForm() {
        String text = "\"TOB3\",\"Hill\"\n" + "\0".repeat(100);
        assertThat(new Toa5().recognise(TestFiles.of(text))).isEqualTo(FormatReader.Match.CERTAIN);
        assertThatThrownBy(() -> Reading.of(new Toa5(), text)).hasMessageContaining("Convert it to TOA5");
    }
}
