package org.windlass.api.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeibullTest {
    private static final Weibull WIND = new Weibull(8, 2);

    private static double moment(Weibull wind, int order) {
        double sum = 0;
        for (int i = 0; i < 60_000; i++) {
            sum += Math.pow((i + 0.5) / 1000, order) * (wind.below((i + 1) / 1000.0) - wind.below(i / 1000.0));
        }
        return sum;
    }

    @Test
    void hasTheMeanAndPowerDensityOfTheGammaFunction() {
        assertThat(moment(WIND, 1)).isCloseTo(7.0898, within(5e-5));
        assertThat(0.5 * 1.225 * moment(WIND, 3)).isCloseTo(416.88, within(0.005));
    }

    @Test
    void givesTheShareBetweenCutInAndCutOut() {
        assertThat(WIND.below(25) - WIND.below(3)).isCloseTo(0.8688, within(5e-5));
    }

    @Test
    void runsFromNothingToAll() {
        assertThat(WIND.below(-1)).isZero();
        assertThat(WIND.below(0)).isZero();
        assertThat(WIND.below(Double.POSITIVE_INFINITY)).isEqualTo(1);
    }

    @Test
    void scalingKeepsTheShape() {
        assertThat(WIND.scaled(1.25)).isEqualTo(new Weibull(10, 2));
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "8, 0", "-8, 2", "NaN, 2"})
    void needsPositiveParameters(double scaleMs, double shape) {
        assertThatThrownBy(() -> new Weibull(scaleMs, shape)).isInstanceOf(IllegalArgumentException.class);
    }
}
