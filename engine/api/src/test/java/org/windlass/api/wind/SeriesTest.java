package org.windlass.api.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;

class SeriesTest {
    private static final double GAP = Double.NaN;
    private static final TimeAxis TIME = new TimeAxis(0, 600, 4);

    private static Channel cup(double heightM, double... values) {
        return new Channel("cup " + heightM + Arrays.toString(values), Quantity.SPEED, heightM, Column.of(values));
    }

    private static Channel vane(double heightM, double... values) {
        return new Channel("vane " + heightM + Arrays.toString(values), Quantity.DIRECTION, heightM, Column.of(values));
    }

    private static Series mast(Channel... channels) {
        return new Series(TIME, List.of(channels));
    }

    @Test
    void aPairGivesItsMeanOrTheOneThatIsValid() {
        Series mast = mast(cup(80, 8.0, 8.0, GAP, GAP), cup(80, 7.8, GAP, 7.8, GAP), cup(60, 1, 1, 1, 1));

        assertThat(mast.at(Quantity.SPEED, 80)).isEqualTo(Column.of(7.9, 8.0, 7.8, GAP));
    }

    @Test
    void aPairOfVanesIsAveragedAcrossNorth() {
        Series mast = mast(vane(78, 350, 350, GAP, 90), vane(78, 20, GAP, GAP, 270));

        assertThat(mast.at(Quantity.DIRECTION, 78)).isEqualTo(Column.of(5, 350, GAP, GAP));
    }

    @Test
    void aHeightWithUnderHalfTheRecordsIsNotWellMeasured() {
        Series mast = mast(
                cup(100, 9, GAP, GAP, GAP), cup(80, 8, 8, GAP, GAP), cup(40, 6, 6, 6, 6), vane(78, GAP, GAP, GAP, GAP));

        assertThat(mast.heightsM(Quantity.SPEED)).containsExactly(40.0, 80.0);
        assertThat(mast.heightsM(Quantity.DIRECTION)).isEmpty();
        assertThat(mast.nearestHeightM(Quantity.SPEED, 100)).contains(80.0);
        assertThat(mast.nearestHeightM(Quantity.PRESSURE, 100)).isEmpty();
    }

    @Test
    void ofTwoEquallyNearHeightsTheUpperCounts() {
        Series mast = mast(cup(40, 6, 6, 6, 6), cup(80, 8, 8, 8, 8));

        assertThat(mast.nearestHeightM(Quantity.SPEED, 60)).contains(80.0);
        assertThat(mast.nearestHeightM(Quantity.SPEED, 59)).contains(40.0);
    }

    @Test
    void theWindTakesItsDirectionFromTheNearestVaneThatHasOne() {
        Series mast = mast(cup(80, 8, 7, 6, 5), vane(38, 10, 20, GAP, 40), vane(78, 100, GAP, GAP, 360));

        assertThat(mast.windNear(120))
                .isEqualTo(new WindSeries(80, TIME, Column.of(8, 7, 6, 5), Column.of(100, 20, GAP, 0)));
    }

    @Test
    void needsOneValuePerInterval() {
        assertThatThrownBy(() -> mast(cup(80, 8, 7))).isInstanceOf(IllegalArgumentException.class);
    }
}
