package org.windlass.api.wind;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.api.Column;

class DirectionsTest {
    @ParameterizedTest
    @CsvSource({"360, 0", "-10, 350", "725, 5", "-1e-15, 0", "-720, 0", "359.5, 359.5"})
    void normalisesIntoOneTurn(double degrees, double normalised) {
        assertThat(Directions.normalise(degrees)).isEqualTo(normalised);
    }

    @ParameterizedTest
    @CsvSource({"180, 180", "-180, 180", "181, -179", "-340, 20", "360, 0"})
    void wrapsTheShortWayRound(double degrees, double wrapped) {
        assertThat(Directions.wrap(degrees)).isEqualTo(wrapped);
    }

    @Test
    void averagesAcrossNorth() {
        assertThat(Directions.mean(Column.of(350, 20))).isEqualTo(5);
        assertThat(Directions.mean(Column.of(350, 10, 360))).isEqualTo(0);
        assertThat(Directions.mean(Column.of(350, Double.NaN, 20))).isEqualTo(5);
    }

    @Test
    void theMeanOfOneDirectionIsThatDirectionExactly() {
        for (int tenths = 0; tenths < 3600; tenths += 5) {
            assertThat(Directions.mean(Column.of(tenths / 10.0))).isEqualTo(tenths / 10.0);
        }
    }

    @Test
    void opposedOrMissingDirectionsHaveNoMean() {
        assertThat(Directions.mean(Column.of(90, 270))).isNaN();
        assertThat(Directions.mean(Column.of(Double.NaN))).isNaN();
        assertThat(Directions.normalise(Double.NaN)).isNaN();
    }
}
