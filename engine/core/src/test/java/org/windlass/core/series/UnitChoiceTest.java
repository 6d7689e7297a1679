package org.windlass.core.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Location;
import org.windlass.api.read.Heading;
import org.windlass.api.read.Unit;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Statistic;
import org.windlass.testkit.RecordedFindings;

class UnitChoiceTest {
    /** Fifteen months of ten-minute rows from 00:10, of which those on the hour have the value. */
    private static Unit ofHourly(Quantity quantity, double value) {
        Gauge gauge = new Gauge(
                "x",
                quantity,
                2.0,
                null,
                Map.of(Statistic.MEAN, new Heading(1, "x", "")),
                null,
                null,
                Gauge.Basis.PROJECT,
                new Location("project.yaml", 9));
        return UnitChoice.of(
                gauge, Column.generate(456 * 144, row -> row % 6 == 5 ? value : Double.NaN), new RecordedFindings());
    }

    @Test
    void aSensorThatIsLoggedLessOftenStillShowsItsUnit() {
        assertThat(ofHourly(Quantity.PRESSURE, 101_325)).isEqualTo(Unit.PASCALS);
        assertThat(ofHourly(Quantity.TEMPERATURE, 288.15)).isEqualTo(Unit.KELVIN);
        assertThat(ofHourly(Quantity.HUMIDITY, 0.8)).isEqualTo(Unit.FRACTION);
    }

    @Test
    void itsFahrenheitDoesNotPassForCelsius() {
        assertThatThrownBy(() -> ofHourly(Quantity.TEMPERATURE, 59)).hasMessageContaining("too warm for °C");
    }
}
