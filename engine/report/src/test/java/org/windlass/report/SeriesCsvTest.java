package org.windlass.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.api.Column;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.WindSeries;

class SeriesCsvTest {
    @Test
    void gapsHaveNoRowAndNorthIsZero() {
        WindSeries wind = new WindSeries(
                80, new TimeAxis(86_400, 600, 3), Column.of(7.12345, Double.NaN, 0), Column.of(359.97, 10, Double.NaN));

        assertThat(SeriesCsv.of(wind))
                .isEqualTo(
                        "timestamp,speed_ms,direction_deg\n1970-01-02T00:00:00Z,7.123,0.0\n1970-01-02T00:20:00Z,0.000,\n");
    }

    @ParameterizedTest
    @CsvSource({
        "Risø top_1.5, Risø top_1.5.csv",
        "../x, %2E.%2Fx.csv",
        "-rf, %2Drf.csv",
        "a%2Fb, a%252Fb.csv",
        "NUL, %4EUL.csv",
        "c:\\d, c%3A%5Cd.csv"
    })
    void aNameStaysInItsFolder(String probe, String file) {
        assertThat(SeriesCsv.fileName(probe)).isEqualTo(file);
    }

    @Test
    void longNamesFitAndStayApart() {
        String name = "ø".repeat(300);

        assertThat(SeriesCsv.fileName(name).getBytes(UTF_8)).hasSizeLessThan(255);
        assertThat(SeriesCsv.fileName(name)).isNotEqualTo(SeriesCsv.fileName(name + "x"));
    }
}
