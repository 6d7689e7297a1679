package org.windlass.plugins.mcp.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.Sectors;
import org.windlass.plugins.mcp.Campaign;
import org.windlass.plugins.mcp.pairs.Moments;
import org.windlass.plugins.mcp.pairs.Pairs;
import org.windlass.stats.Scores;

/** The figures for the eight pairs were computed separately. */
class CurvesTest {
    private static final Campaign EIGHT = Campaign.eightPairs();

    private static double[] speedsMs(McpMethod.Relation relation, double... referenceMs) {
        return relation.predict(Campaign.northerly(referenceMs), Findings.NONE)
                .speedMs()
                .toArray();
    }

    private static McpMethod.Relation regression(Campaign campaign, int degree, Regression.Residuals residuals) {
        return campaign.fit(new Regression(), new Regression.Options(degree, residuals, 12, 1), Findings.NONE);
    }

    private static void assertLine(McpMethod.Relation relation, double slope, double offsetMs) {
        double[] siteMs = speedsMs(relation, 0, 1);
        assertThat(new double[] {siteMs[1] - siteMs[0], siteMs[0]})
                .containsExactly(new double[] {slope, offsetMs}, within(5e-6));
    }

    @Test
    void theThreeLines() {
        assertLine(regression(EIGHT, 1, Regression.Residuals.NONE), 0.97619, 0.75476);
        assertLine(EIGHT.fit(new Orthogonal(), Campaign.TWELVE, Findings.NONE), 1.00734, 0.55227);
        assertLine(EIGHT.fit(new VarianceRatio(), Campaign.TWELVE, Findings.NONE), 1.00712, 0.55374);
    }

    @Test
    void aPolynomialFollowsItsTangentOutsideTheFittedSpeeds() {
        DoubleUnaryOperator quadratic = x -> 0.66667 + 1.00714 * x - 0.00238 * x * x;

        assertThat(speedsMs(regression(EIGHT, 2, Regression.Residuals.NONE), 3, 6, 10, 30))
                .containsExactly(
                        new double[] {
                            quadratic.applyAsDouble(3),
                            quadratic.applyAsDouble(6),
                            quadratic.applyAsDouble(10),
                            quadratic.applyAsDouble(10) + 20 * (1.00714 - 20 * 0.00238)
                        },
                        within(5e-4));
    }

    @Test
    void aCubicNeedsFourDifferentSpeeds() {
        Campaign campaign = new Campaign()
                .add(4, 4, 0, 0)
                .add(4, 5, 0, 0)
                .add(5, 6, 0, 0)
                .add(5, 5, 0, 0)
                .add(6, 7, 0, 0);

        assertThatThrownBy(() -> regression(campaign, 3, Regression.Residuals.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too few speeds");
    }

    @Test
    void theScatterAllowsForTwoParameters() {
        Moments moments = Pairs.of(EIGHT.site(), EIGHT.reference()).moments();
        double[] drawnMs = speedsMs(
                regression(EIGHT, 1, Regression.Residuals.NORMAL),
                Column.constant(50_000, 6.5).toArray());

        assertThat(Line.leastSquares(moments).scatterMs(moments)).isCloseTo(0.65526, within(5e-6));
        assertThat(Math.sqrt(StatUtils.variance(drawnMs))).isCloseTo(0.65526, within(2e-4));
        assertThat(StatUtils.mean(drawnMs)).isCloseTo(7.1, within(1e-9));
    }

    @Test
    void leastSquaresOnTwoHalvesScoresAsComputed() {
        Campaign lower = new Campaign()
                .add(3, 3.9, 0, 0)
                .add(4, 4.2, 0, 0)
                .add(5, 6.1, 0, 0)
                .add(6, 6.0, 0, 0);
        Campaign upper = new Campaign()
                .add(7, 8.2, 0, 0)
                .add(8, 7.9, 0, 0)
                .add(9, 10.4, 0, 0)
                .add(10, 10.1, 0, 0);

        Scores scores = Scores.of(
                Column.of(DoubleStream.concat(
                                Arrays.stream(speedsMs(regression(upper, 1, Regression.Residuals.NONE), 3, 4, 5, 6)),
                                Arrays.stream(speedsMs(regression(lower, 1, Regression.Residuals.NONE), 7, 8, 9, 10)))
                        .toArray()),
                EIGHT.site().speedMs());

        assertThat(scores.mbe()).isCloseTo(0, within(1e-9));
        assertThat(scores.rmse()).isCloseTo(0.9769, within(5e-5));
    }

    /** A long-term mean of 7 m/s puts the cutoff at 3.5. */
    @Test
    void speedSortRunsToTheOriginBelowItsCutoff() {
        McpMethod.Pairing pairing =
                new McpMethod.Pairing("R", EIGHT.site(), EIGHT.reference(), Campaign.northerly(7, 7));

        McpMethod.Relation relation = new SpeedSort()
                .plan(List.of(pairing), null, Campaign.TWELVE, Findings.NONE)
                .fitter()
                .fit(EIGHT.site(), EIGHT.reference(), Findings.NONE);

        assertThat(speedsMs(relation, 2, 4, 10))
                .containsExactly(new double[] {2.1946, 4 * 1.06190 + 0.12381, 10 * 1.06190 + 0.12381}, within(1e-4));
    }

    @Test
    void speedSortSpreadsCalmsRoundTheCompass() {
        Column directionsDeg = EIGHT.fit(new SpeedSort(), Campaign.TWELVE, Findings.NONE)
                .predict(Campaign.northerly(Column.constant(1200, 0.5).toArray()), Findings.NONE)
                .directionDeg();

        assertThat(directionsDeg
                        .present()
                        .boxed()
                        .collect(Collectors.groupingBy(Sectors.TWELVE::indexOf, Collectors.counting()))
                        .values())
                .hasSize(12)
                .allMatch(count -> Math.abs(count - 100) <= 3);
    }

    /** Both means are 8 m/s, so the veer comes from speeds above 5. */
    @Test
    void speedSortTakesItsVeerFromFreshWind() {
        Campaign campaign = new Campaign().add(4.5, 4.5, 0, 90).add(9, 9, 0, 10).add(10.5, 10.5, 0, 10);

        assertThat(campaign.fit(new SpeedSort(), Campaign.TWELVE, Findings.NONE)
                        .predict(Campaign.northerly(8), Findings.NONE)
                        .directionDeg()
                        .get(0))
                .isCloseTo(10, within(1e-6));
    }

    @Test
    void quantileMappingPairsByRankAndCarriesOnBeyondTheEnds() {
        assertThat(speedsMs(EIGHT.fit(new QuantileMapping(), Campaign.TWELVE, Findings.NONE), 1.5, 5, 6, 6.5, 12))
                .containsExactly(new double[] {3.9 / 2, 6.0, 6.1, (6.1 + 7.9) / 2, 10.4 + 2 * 1.00712}, within(2e-5));
    }

    @Test
    void quantileMappingSpreadsEqualSpeedsOverTheirRanks() {
        Campaign campaign =
                new Campaign().add(4, 3, 0, 0).add(4, 5, 0, 0).add(4, 4, 0, 0).add(5, 9, 0, 0);

        assertThat(speedsMs(campaign.fit(new QuantileMapping(), Campaign.TWELVE, Findings.NONE), 4, 4, 4))
                .containsExactlyInAnyOrder(3, 4, 5);
    }
}
