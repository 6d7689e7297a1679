package org.windlass.stats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.wind.WindSeries;
import org.windlass.testkit.Examples;

class GapsTest {
    private static WindSeries wind(double... speedsMs) {
        return new WindSeries(
                10,
                Examples.axis("2021-07-01", 3600, speedsMs.length),
                Column.of(speedsMs),
                Column.constant(speedsMs.length, 0));
    }

    @Test
    void onlyThePlacesOfTheGapsCount() {
        WindSeries wind = wind(0, Double.NaN, 7, 1e300);

        assertThat(Gaps.areTheSame(wind, wind(3, -Double.NaN, -0.0, 2))).isTrue();
        assertThat(Gaps.areTheSame(wind, wind(0, 1, 7, 2))).isFalse();
        assertThat(Gaps.areTheSame(wind, wind(0, 1, Double.NaN, 2))).isFalse();
        assertThat(Gaps.areTheSame(wind, wind(0, Double.NaN, 7))).isFalse();
    }
}
