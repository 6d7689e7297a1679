package org.windlass.plugins.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantilesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 10, 1001})
    void selectionAgreesWithSortingAmongTiesAndGaps(int size) {
        double[] values =
                new Random(size).doubles(size).map(x -> Math.rint(30 * x)).toArray();
        double[] sorted = Arrays.stream(values).sorted().toArray();

        for (double share : new double[] {0, 0.5, 0.75, 0.9, 1}) {
            double[] given = DoubleStream.concat(DoubleStream.of(Double.NaN), Arrays.stream(values))
                    .toArray();
            double rank = share * (size - 1);
            double below = sorted[(int) rank];

            assertThat(Quantiles.of(given, share))
                    .isEqualTo(below + rank % 1 * (sorted[(int) Math.ceil(rank)] - below));
        }
    }

    @Test
    void gapsAloneHaveNoMedian() {
        assertThat(Quantiles.median(new double[] {Double.NaN})).isNaN();
    }
}
