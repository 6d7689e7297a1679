package org.windlass.headless.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.windlass.api.results.Results;

class AttributionTest {
    /** Each link multiplies the energy, and up to the flow the speed too. */
    private static Attribution.Yield farm(double p90Share, double... factors) {
        List<Results.Milestone> trail = new ArrayList<>();
        double gwh = 100;
        double speedMs = 7;
        for (Results.Link link : Results.Link.values()) {
            gwh *= factors[trail.size()];
            speedMs *= trail.isEmpty() || trail.size() > 5 ? 1 : Math.sqrt(factors[trail.size()]);
            trail.add(new Results.Milestone(link, speedMs, gwh));
        }
        return new Attribution.Yield(
                trail, List.of(new Attribution.Loss("All", trail.get(6).gwh() - gwh)), Map.of(10, p90Share * gwh));
    }

    @Test
    void twoEqualFactorsShareTheChangeEqually() {
        Attribution parts =
                Attribution.of(farm(0.9, 1, 1, 1, 1, 1, 1, 1, 1, 1), farm(0.9, 1, 1, 1, 1, 0.9, 1, 1, 1, 0.9));

        assertThat(parts.stages().stream().mapToDouble(Attribution.Part::p50Gwh).toArray())
                .containsExactly(new double[] {0, 0, 0, 0, -9.5, 0, 0, 0, -9.5, 0}, within(1e-10));
    }

    @Test
    void thePartsAddUpAndMirrorEvenWhereThereIsNoEnergy() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] factors = random.doubles(9, 0.5, 1.5).toArray();
            factors[8] *= trial % 10 == 0 ? 0 : 1;
            Attribution.Yield one = farm(trial % 7 == 0 ? 0 : 0.8, factors);
            Attribution.Yield other =
                    farm(random.nextDouble(), random.doubles(9, 0.5, 1.5).toArray());
            Attribution parts = Attribution.of(one, other);

            assertThat(parts.stages().stream()
                            .mapToDouble(Attribution.Part::p50Gwh)
                            .sum())
                    .isCloseTo(other.p50Gwh() - one.p50Gwh(), within(1e-8));
            assertThat(parts.stages().stream()
                            .mapToDouble(part -> part.p90Gwh().get(0))
                            .sum())
                    .isCloseTo(other.p90Gwh(10) - one.p90Gwh(10), within(1e-8));
            assertThat(parts.losses().get(0).p50Gwh())
                    .isCloseTo(
                            parts.stages().get(7).p50Gwh()
                                    + parts.stages().get(8).p50Gwh(),
                            within(1e-8));
            assertThat(Attribution.of(other, one).stages().get(4).p50Gwh())
                    .isCloseTo(-parts.stages().get(4).p50Gwh(), within(1e-8));
        }
    }
}
