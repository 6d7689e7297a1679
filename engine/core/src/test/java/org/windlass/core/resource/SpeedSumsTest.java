package org.windlass.core.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.site.PowerCurve;

class SpeedSumsTest {
    @Test
    void theMeanPowerIsThatOfEveryRecordInTurnEvenOnTheCurvesEnds() {
        PowerCurve curve = new PowerCurve(
                List.of(
                        new PowerCurve.Row(3, 50, 0),
                        new PowerCurve.Row(9, 900, 0),
                        new PowerCurve.Row(9.000000001, 2000, 0),
                        new PowerCurve.Row(20, 2000, 0)),
                1.225);
        Random random = new Random(1);
        for (int size : new int[] {0, 1, 30, 5000}) {
            for (double factor : new double[] {1, 0.5, 1.0731}) {
                Column speedsMs = Column.generate(size, i -> i % 2 == 0 ? random.nextInt(45) : random.nextDouble(30));
                Column weights = Column.generate(size, i -> random.nextDouble() / size);
                SpeedSums sums = new SpeedSums(IntStream.range(0, size).toArray(), speedsMs, weights);

                assertThat(sums.weightedPowerKw(curve.rows(), factor))
                        .isCloseTo(
                                IntStream.range(0, size)
                                        .mapToDouble(i -> weights.get(i) * curve.powerKw(factor * speedsMs.get(i)))
                                        .sum(),
                                within(1e-9));
                assertThat(sums.weightedSpeedMs())
                        .isCloseTo(
                                IntStream.range(0, size)
                                        .mapToDouble(i -> weights.get(i) * speedsMs.get(i))
                                        .sum(),
                                within(1e-12));
            }
        }
    }
}
