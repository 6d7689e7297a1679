package org.windlass.headless.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VarianceTest {
    /** y = 100 + 3 a + 4 b + c a b, with a and b at −1 and +1. The variances are 9, 16 and c². */
    private static List<Variance.Sample> grid(double c) {
        return IntStream.range(0, 4)
                .mapToObj(i -> {
                    int a = 2 * (i / 2) - 1;
                    int b = 2 * (i % 2) - 1;
                    return new Variance.Sample(List.of(i / 2, i % 2), 100 + 3 * a + 4 * b + c * a * b);
                })
                .toList();
    }

    @Test
    void aWholeGridSplitsIntoMainEffectsAndTheirCombination() {
        Variance variance = Variance.ofGrid(2, grid(5));

        assertThat(variance.explained().toArray()).containsExactly(new double[] {9, 16}, within(1e-12));
        assertThat(variance.total()).isCloseTo(50, within(1e-12));
        assertThat(variance.effects().get(0)).extracting(Variance.Effect::value).containsExactly(97.0, 103.0);
    }

    @Test
    void aFailedScenarioDoesNotTiltTheOtherFactorsEffect() {
        Variance variance = Variance.ofGrid(2, grid(0).subList(0, 3));

        assertThat(variance.effects().get(0).get(1).value()
                        - variance.effects().get(0).get(0).value())
                .isCloseTo(6, within(1e-9));
        assertThat(variance.explained().present().sum()).isCloseTo(variance.total(), within(1e-9));
    }

    @Test
    void aloneEachFactorCountsTheProjectOnce() {
        Variance variance = Variance.oneAtATime(
                2,
                100,
                List.of(
                        new Variance.Sample(List.of(0, Plan.OWN), 106),
                        new Variance.Sample(List.of(Plan.OWN, 0), 100),
                        new Variance.Sample(List.of(Plan.OWN, 1), 92)));

        assertThat(variance.explained().toArray()).containsExactly(9, 16);
        assertThat(variance.total()).isEqualTo(25);
    }
}
