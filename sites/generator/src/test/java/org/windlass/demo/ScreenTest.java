package org.windlass.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenTest {
    @ParameterizedTest
    @CsvSource({
        "288.15, 101325, 0, 2, 1.2250",
        "303.15, 100000, 0, 2, 1.1492",
        "303.15, 100000, 0.8, 2, 1.1343",
        "283.15, 95000, 0, 100, 1.1577"
    })
    void density(double kelvin, double pascal, double humidity, double heightM, double expected) {
        assertThat(new Screen(kelvin, pascal, humidity).densityKgM3(heightM)).isCloseTo(expected, within(5e-5));
    }
}
