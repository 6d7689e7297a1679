package org.windlass.api.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.api.Column;
import org.windlass.api.site.PowerCurve.Row;
import org.windlass.api.wind.Weibull;

class PowerCurveTest {
    private static final PowerCurve T = table(3, 0, 5, 200, 7, 600, 9, 1250, 11, 1850, 13, 2000, 25, 2000);

    /** From pairs of speed and power. */
    private static PowerCurve table(double... pairs) {
        return new PowerCurve(
                IntStream.range(0, pairs.length / 2)
                        .mapToObj(i -> new Row(pairs[2 * i], pairs[2 * i + 1], 0.8))
                        .toList(),
                1.225);
    }

    @ParameterizedTest
    @CsvSource({
        "-1, 0, 0",
        "2.99, 0, 0",
        "3, 0, 0.8",
        "5, 200, 0.8",
        "10, 1550, 0.8",
        "25, 2000, 0.8",
        "25.01, 0, 0",
        "Infinity, 0, 0"
    })
    void isLinearInsideTheTableAndZeroOutside(double speedMs, double powerKw, double ct) {
        assertThat(T.powerKw(speedMs)).isEqualTo(powerKw);
        assertThat(T.ct(speedMs)).isEqualTo(ct);
    }

    @Test
    void aMissingSpeedGivesNoNumber() {
        assertThat(T.powerKw(Double.NaN)).isNaN();
    }

    @Test
    void givesTheAnnualEnergyOfAWeibullWind() {
        Weibull wind = new Weibull(8, 2);
        double meanKw = 0;
        for (int i = 0; i < 30_000; i++) {
            meanKw += T.powerKw((i + 0.5) / 1000) * (wind.below((i + 1) / 1000.0) - wind.below(i / 1000.0));
        }

        assertThat(meanKw * 8.766).isCloseTo(6722.7, within(0.05));
        assertThat(meanKw / T.ratedKw()).isCloseTo(0.3835, within(5e-5));
    }

    @Test
    void windSpreadEvenlyAcrossTheCutOutGivesHalfPower() {
        assertThat(Column.generate(200, i -> T.powerKw(24 + (i + 0.5) / 100)).mean())
                .isEqualTo(1000);
    }

    @Test
    void theCutOutIsTheLastRowWithPower() {
        PowerCurve ramped = table(3, 0, 12, 2000, 22, 2000, 28, 500, 29, 0, 40, 0);

        assertThat(ramped.cutOutMs()).isEqualTo(28);
        assertThat(ramped.ratedKw()).isEqualTo(2000);
    }

    @Test
    void findsTheRightRowHoweverUnevenTheTable() {
        Random random = new Random(1);
        List<Row> rows = new ArrayList<>();
        for (double speedMs = 0; speedMs < 30; speedMs += random.nextBoolean() ? 0.001 : random.nextDouble(0.01, 0.5)) {
            rows.add(new Row(speedMs, random.nextInt(2000), random.nextDouble()));
        }
        PowerCurve curve = new PowerCurve(rows, 1.225);

        for (int i = 1; i < rows.size(); i++) {
            Row low = rows.get(i - 1);
            Row high = rows.get(i);
            double middleMs = (low.speedMs() + high.speedMs()) / 2;
            assertThat(curve.powerKw(high.speedMs())).isCloseTo(high.powerKw(), within(1e-6));
            assertThat(curve.powerKw(middleMs)).isCloseTo((low.powerKw() + high.powerKw()) / 2, within(1e-6));
            assertThat(curve.ct(middleMs)).isCloseTo((low.ct() + high.ct()) / 2, within(1e-9));
        }
    }

    @Test
    void refusesATableThatIsNoCurve() {
        for (double[] pairs : new double[][] {
            {},
            {5, 200},
            {3, 0, 25, 0},
            {5, 200, 5, 300},
            {7, 600, 5, 200},
            {-1, 0, 5, 200},
            {3, -5, 5, 200},
            {3, 0, 5, Double.NaN}
        }) {
            assertThatThrownBy(() -> table(pairs), "%s", Arrays.toString(pairs))
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }
}
