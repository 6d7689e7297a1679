package org.windlass.api.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.api.wind.Quantity;

class UnitTest {
    @ParameterizedTest
    @CsvSource({
        "KILOMETRES_PER_HOUR, 36, 10",
        "MILES_PER_HOUR, 3600, 1609.344",
        "KNOTS, 3600, 1852",
        "RADIANS, 3.141592653589793, 180",
        "CELSIUS, 15, 288.15",
        "FAHRENHEIT, 32, 273.15",
        "FAHRENHEIT, 212, 373.15",
        "HECTOPASCALS, 1013.25, 101325",
        "KILOPASCALS, 95, 95000",
        "PERCENT, 80, 0.8",
        "KILOMETRES, 1.5, 1500",
        "FEET, 5280, 1609.344",
        "WATTS, 2000000, 2000",
        "MEGAWATTS, 2, 2000"
    })
    void convertsBothWays(Unit unit, double value, double internal) {
        assertThat(unit.toInternal(value)).isCloseTo(internal, within(1e-9));
        assertThat(unit.fromInternal(internal)).isCloseTo(value, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "SPEED, M/S, METRES_PER_SECOND",
        "SPEED, m s-1, METRES_PER_SECOND",
        "SPEED, m s⁻¹, METRES_PER_SECOND",
        "SPEED, m s**-1, METRES_PER_SECOND",
        "SPEED, kmh, KILOMETRES_PER_HOUR",
        "SPEED, kts, KNOTS",
        "DIRECTION, °, DEGREES",
        "DIRECTION, º, DEGREES",
        "TEMPERATURE, °C, CELSIUS",
        "TEMPERATURE, ºC, CELSIUS",
        "TEMPERATURE, ℃, CELSIUS",
        "TEMPERATURE, deg F, FAHRENHEIT",
        "PRESSURE, mbar, HECTOPASCALS",
        "PRESSURE, PA, PASCALS",
        "HUMIDITY, %, PERCENT"
    })
    void knowsCommonSpellings(Quantity quantity, String spelling, Unit unit) {
        assertThat(Unit.parse(spelling, Unit.of(quantity))).contains(unit);
    }

    @ParameterizedTest
    @CsvSource({"SPEED, m", "SPEED, °C", "SPEED, ''", "DIRECTION, ''", "DIRECTION, -", "DIRECTION, °C", "PRESSURE, psi"
    })
    void doesNotGuess(Quantity quantity, String spelling) {
        assertThat(Unit.parse(spelling, Unit.of(quantity))).isEmpty();
    }

    @Test
    void noSymbolStandsForAnotherUnit() {
        for (Unit unit : Unit.values()) {
            assertThat(Unit.parse(unit.symbol(), List.of(Unit.values()))).contains(unit);
        }
    }
}
