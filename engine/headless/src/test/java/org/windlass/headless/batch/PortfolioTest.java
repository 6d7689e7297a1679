package org.windlass.headless.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.headless.work.Headline;

class PortfolioTest {
    private static final double Z90 = 1.281552;

    private static Headline farm(double p50Gwh, double sigmaGwh) {
        return new Headline(
                "",
                p50Gwh,
                1,
                7,
                List.of(new Headline.Horizon(10, 100 * sigmaGwh / p50Gwh, Math.max(0, p50Gwh - Z90 * sigmaGwh))),
                List.of(),
                null,
                null,
                List.of());
    }

    @Test
    void twoFarmsAddByTheLawOfCosines() {
        Portfolio.Level level = Portfolio.of(List.of(farm(40, 3), farm(60, 4)), 0.5)
                .orElseThrow()
                .exceedance()
                .get(0);

        assertThat(level.p90Gwh()).isCloseTo(100 - Z90 * Math.sqrt(37), within(1e-5));
        assertThat(level.independentP90Gwh()).isCloseTo(100 - Z90 * 5, within(1e-5));
        assertThat(level.dependentP90Gwh()).isCloseTo(100 - Z90 * 7, within(1e-5));
    }

    @Test
    void aFarmWhoseP90IsCutOffAtZeroKeepsItsWholeUncertainty() {
        assertThat(Portfolio.of(List.of(farm(1, 3), farm(99, 4)), 0)
                        .orElseThrow()
                        .exceedance()
                        .get(0)
                        .sigmaPercent())
                .isCloseTo(5, within(1e-5));
    }
}
