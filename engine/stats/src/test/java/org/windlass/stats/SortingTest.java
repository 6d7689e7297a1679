package org.windlass.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SortingTest {
    @Test
    void agreesWithTheJdkOnSmoothRoundedAndLopsidedValues() {
        Random random = new Random(1);
        List<DoubleUnaryOperator> shapes = List.of(
                x -> x,
                x -> Math.rint(3 * x),
                x -> Math.exp(9 * x),
                x -> 7,
                x -> x > 3 ? Double.NaN : x,
                x -> x > 3 ? Double.POSITIVE_INFINITY : x,
                x -> 1e-320 * x);
        for (DoubleUnaryOperator shape : shapes) {
            for (int size : new int[] {0, 1, 15, 16, 500, 20_000}) {
                double[] values = DoubleStream.generate(random::nextGaussian)
                        .limit(size)
                        .map(shape)
                        .toArray();
                double[] expected = Arrays.stream(values).sorted().toArray();

                assertThat(Arrays.equals(Sorting.sort(values), expected)).isTrue();
            }
        }
    }
}
