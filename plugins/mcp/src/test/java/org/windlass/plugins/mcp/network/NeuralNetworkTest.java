package org.windlass.plugins.mcp.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.mcp.Campaign;
import org.windlass.stats.Scores;

class NeuralNetworkTest {
    private static Column predictedMs(Campaign campaign, WindSeries reference) {
        return campaign.fit(new NeuralNetwork(), new NeuralNetwork.Options(3, 12, 1), Findings.NONE)
                .predict(reference, Findings.NONE)
                .speedMs();
    }

    @Test
    void gradientsMatchFiniteDifferences() {
        SplittableRandom random = new SplittableRandom(3);
        Network network = Network.random(random);
        double[] input = random.doubles(Features.COUNT, -1.5, 1.5).toArray();
        double[] targets = {0.7, Double.NaN, -0.4};
        double[] weights = network.weights();
        double[] gradient = new double[weights.length];

        network.addGradient(input, targets, gradient);

        for (int w = 0; w < weights.length; w++) {
            weights[w] += 1e-5;
            double above = network.loss(input, targets);
            weights[w] -= 2e-5;
            double below = network.loss(input, targets);
            weights[w] += 1e-5;
            assertThat(gradient[w]).isCloseTo((above - below) / 2e-5, within(1e-7));
        }
    }

    @Test
    void aNoiselessLineIsLearntWithinOnePercent() {
        Campaign.Truth line = (hour, speedMs, deg) -> 1.1 * speedMs + 0.5;
        Campaign other = Campaign.random(8760, 2, 0, line);

        Column predictedMs = predictedMs(Campaign.random(8760, 1, 0, line), other.reference());

        assertThat(IntStream.range(0, 8760)
                        .mapToObj(
                                i -> predictedMs.get(i) / other.site().speedMs().get(i)))
                .allMatch(ratio -> Math.abs(ratio - 1) < 0.01);
    }

    /** A line misses the two cycles by √(1 + 1) / √2 = 1 m/s RMS. */
    @Test
    void theCoursesOfDayAndYearAreLearnt() {
        Campaign.Truth cycles = (hour, speedMs, deg) ->
                speedMs + 2 + Math.sin(2 * Math.PI * hour / 24) + Math.cos(2 * Math.PI * hour / 8766);
        Campaign other = Campaign.random(8760, 2, 0, cycles);

        assertThat(Scores.of(
                                predictedMs(Campaign.random(8760, 1, 0, cycles), other.reference()),
                                other.site().speedMs())
                        .rmse())
                .isLessThan(0.1);
    }

    @Test
    void aSeasonThatWasNotMeasuredIsNotGuessedAt() {
        Campaign spring = Campaign.random(3000, 1, 0, (hour, speedMs, deg) -> speedMs + hour / 1000.0);

        double[] siteMs = predictedMs(
                        spring, Campaign.northerly(Column.constant(8760, 6).toArray()))
                .toArray();

        assertThat(StatUtils.mean(siteMs, 5000, 2000)).isCloseTo(StatUtils.mean(siteMs, 0, 2000), within(0.1));
    }

    @Test
    void tooFewRecordsAreRefused() {
        Campaign campaign = new Campaign().line(199, 1, 0, 0, 0);

        assertThatThrownBy(() -> predictedMs(campaign, campaign.reference()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs 200 concurrent records");
    }
}
