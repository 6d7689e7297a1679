package org.windlass.plugins.airdensity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.api.Column;
import org.windlass.api.InputException;
import org.windlass.api.NoOptions;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;
import org.windlass.testkit.Examples;
import org.windlass.testkit.RecordedFindings;

class DryAirTest {
    private static final double R = 287.05;
    private static final TimeAxis YEAR = Examples.axis("2023-01-01", 86_400, 365);

    private final RecordedFindings findings = new RecordedFindings();

    private static Channel thermometer(double heightM, double kelvin) {
        return new Channel("T" + heightM, Quantity.TEMPERATURE, heightM, Column.constant(YEAR.size(), kelvin));
    }

    private static Channel barometer(double heightM, double pascals) {
        return new Channel("P", Quantity.PRESSURE, heightM, Column.constant(YEAR.size(), pascals));
    }

    private static Series year(Channel... channels) {
        return new Series(YEAR, List.of(channels));
    }

    private double density(Series measured, double groundM, double altitudeM) {
        return new DryAir()
                .density(measured, groundM, altitudeM, new NoOptions(), findings)
                .meanKgM3();
    }

    @Test
    void carriesTheMeasuredAirToTheHub() {
        assertThat(density(year(thermometer(2, 283.15), barometer(2, 95_000)), 500, 600))
                .isCloseTo(1.1577, within(5e-5));
        assertThat(findings.warnings()).isEmpty();
        assertThat(findings.assumptions()).isEmpty();
    }

    @Test
    void eachSensorHasItsOwnHeightAndTheNearestThermometerCounts() {
        Series mast = year(thermometer(2, 270), thermometer(100, 282.513), barometer(2, 95_000));

        assertThat(density(mast, 500, 600)).isCloseTo(1.1577, within(5e-5));
    }

    @Test
    void withoutDataTheAirIsStandard() {
        assertThat(density(null, 900, 1000)).isCloseTo(1.1117, within(5e-5));
        assertThat(density(year(thermometer(2, Double.NaN)), 900, 1000)).isCloseTo(1.1117, within(5e-5));
        assertThat(findings.assumptions()).singleElement().asString().contains("No temperature or pressure");
        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void withoutABarometerThePressureIsStandard() {
        assertThat(density(year(thermometer(0, 300)), 1000, 1000)).isCloseTo(89_875 / (R * 300), within(2e-5));
        assertThat(findings.assumptions()).singleElement().asString().contains("No pressure", "898.7 hPa");
    }

    @Test
    void withoutAThermometerTheTemperatureIsStandard() {
        assertThat(density(year(barometer(10, 91_000)), 990, 1000)).isCloseTo(91_000 / (R * 281.65), within(1e-9));
        assertThat(findings.assumptions()).singleElement().asString().contains("No temperature is", "8.6 °C");
    }

    @Test
    void aWinterMeasuredTwiceCountsOnce() {
        TimeAxis time = Examples.axis("2022-01-01", 86_400, 365 + 90);
        Column kelvin = Column.generate(time.size(), day -> day % 365 < 90 ? 260 : 290);
        Series mast = new Series(time, List.of(new Channel("T", Quantity.TEMPERATURE, 0, kelvin)));

        double expected = 101_325 / R * (90.25 / 260 + 275.0 / 290) / 365.25;
        assertThat(density(mast, 0, 0)).isCloseTo(expected, within(1e-12));
        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void aBarometerThatFailsAfterWinterCostsNoSeason() {
        Series mast = year(
                new Channel("T", Quantity.TEMPERATURE, 2, Column.generate(365, day -> day < 90 ? 260 : 290)),
                new Channel("P", Quantity.PRESSURE, 2, Column.generate(365, day -> day < 90 ? 100_000 : Double.NaN)));

        double expected = 100_000 / R * (90.25 / 260 + 275.0 / 290) / 365.25;
        assertThat(density(mast, 0, 2)).isCloseTo(expected, within(1e-12));
        assertThat(findings.assumptions()).singleElement().asString().contains("1000.0 hPa", "275 missing records");
    }

    @Test
    void warnsOfAPartOfAYear() {
        Column winter = Column.generate(365, day -> day < 90 ? 260 : Double.NaN);

        assertThat(density(year(new Channel("T", Quantity.TEMPERATURE, 2, winter), barometer(2, 100_000)), 0, 2))
                .isCloseTo(100_000 / (R * 260), within(1e-12));
        assertThat(findings.warnings()).singleElement().asString().contains("only 3 of the 12");
    }

    @ParameterizedTest
    @CsvSource({"89875, 0, about 1000 m", "101325, 1200, about 0 m"})
    void warnsOfAPressureThatDoesNotSuitTheElevation(double pascals, double groundM, String suited) {
        density(year(thermometer(2, 283), barometer(2, pascals)), groundM, groundM + 100);

        assertThat(findings.warnings()).singleElement().asString().contains(suited, "terrain.elevation");
    }

    @Test
    void refusesAnImplausibleDensity() {
        assertThatThrownBy(() -> density(null, 5900, 6000))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("0.660");
        assertThatThrownBy(() -> density(year(thermometer(2, 283), barometer(2, 1013)), 0, 80))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> density(year(thermometer(2, 10)), 0, 80)).isInstanceOf(InputException.class);
    }
}
