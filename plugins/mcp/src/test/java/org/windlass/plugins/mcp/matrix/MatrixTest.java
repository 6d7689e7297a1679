package org.windlass.plugins.mcp.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.mcp.Campaign;

class MatrixTest {
    private static WindSeries predict(
            Campaign campaign, Matrix.Draw draw, int records, double speedMs, double directionDeg) {
        return campaign.fit(new Matrix(), new Matrix.Options(draw, 12, 1), Findings.NONE)
                .predict(
                        Campaign.wind(10, Column.constant(records, speedMs), Column.constant(records, directionDeg)),
                        Findings.NONE);
    }

    /** At 6 m/s, Δv is 0.5, 1, 1.5 and 1 with a Δθ of 2, 6, 10 and 2, many times over. */
    private static Campaign fourKinds() {
        Campaign campaign = new Campaign().add(12, 13, 0, 0);
        for (int i = 0; i < 500; i++) {
            campaign.add(6, 6.5, 0, 2).add(6, 7, 0, 6).add(6, 7.5, 0, 10).add(6, 7, 0, 2);
        }
        return campaign;
    }

    @Test
    void theGaussianMatchesASeparateComputation() {
        Gaussian cell = Gaussian.of(new double[] {0.5, 1, 1.5, 1}, new double[] {2, 6, 10, 2});

        assertThat(new double[] {
                    cell.meanMs(), cell.meanDeg(), cell.deviationMs(), cell.deviationDeg(), cell.correlation()
                })
                .containsExactly(new double[] {1, 5, 0.4082, 3.8297, 0.8528}, within(5e-5));
        assertThat(new double[] {cell.changeMs(1), cell.veerDeg(1, -1)})
                .containsExactly(new double[] {1.408, 6.266}, within(5e-4));
    }

    @Test
    void theBootstrapKeepsEachChangeWithItsVeer() {
        WindSeries wind = predict(fourKinds(), Matrix.Draw.BOOTSTRAP, 2000, 6.25, 1);

        assertThat(IntStream.range(0, 2000)
                        .mapToObj(i -> Words.plain(wind.speedMs().get(i)) + " "
                                + Words.plain(wind.directionDeg().get(i)))
                        .collect(Collectors.groupingBy(kind -> kind, Collectors.counting())))
                .isEqualTo(Map.of("6.75 3", 500L, "7.25 7", 500L, "7.75 11", 500L, "7.25 3", 500L));
    }

    @ParameterizedTest
    @EnumSource(names = {"GAUSSIAN", "SURFACES"})
    void gaussianDrawsHaveTheCellsMoments(Matrix.Draw draw) {
        WindSeries wind = predict(fourKinds(), draw, 20_000, 6, 0);

        Gaussian drawn = Gaussian.of(
                wind.speedMs().toArray(),
                wind.directionDeg().map(Directions::wrap).toArray());

        assertThat(new double[] {
                    drawn.meanMs(), drawn.deviationMs(), drawn.meanDeg(), drawn.deviationDeg(), drawn.correlation()
                })
                .containsExactly(new double[] {7, Math.sqrt(0.125), 5, Math.sqrt(11), 0.8528}, within(0.03));
    }

    /** Δv = x · (0.2 + 0.1·sin 2θ) lies on the surface, which thus gives it in a sector and at a speed that were not measured. */
    @ParameterizedTest
    @EnumSource
    void theSurfacesFillEmptyCells(Matrix.Draw draw) {
        Campaign campaign = new Campaign();
        for (int deg = 60; deg <= 360; deg += 30) {
            campaign.line(500, 1.2 + 0.1 * Math.sin(Math.toRadians(2 * deg)), 0, deg % 360, deg % 360);
        }

        assertThat(predict(campaign, draw, 1, 20, 30).speedMs().get(0))
                .isCloseTo(20 * (1.2 + 0.1 * Math.sqrt(3) / 2), within(0.005));
    }
}
