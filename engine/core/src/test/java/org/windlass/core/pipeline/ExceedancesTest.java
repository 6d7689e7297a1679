package org.windlass.core.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.api.results.Results;
import org.windlass.api.stage.UncertaintyModel;
import org.windlass.testkit.RecordedFindings;

class ExceedancesTest {
    private final RecordedFindings findings = new RecordedFindings();

    private static Results.Uncertainty term(UncertaintyModel.Of of, double percent, Integer years) {
        return new Results.Uncertainty("term", "other", of, percent, years);
    }

    @ParameterizedTest
    @CsvSource({"0, 16.32, 89.00, 79.09, 62.04", "1, 11.69, 92.12, 85.02, 72.81", "2, 11.38, 92.33, 85.42, 73.54"})
    void theWorkedExample(int horizon, double sigma, double p75, double p90, double p99) {
        List<Results.Uncertainty> terms = new ArrayList<>();
        DoubleStream.of(3, 3, 1.5, 6 / Math.sqrt(20))
                .forEach(percent -> terms.add(term(UncertaintyModel.Of.SPEED, percent, null)));
        DoubleStream.of(5, 3).forEach(percent -> terms.add(term(UncertaintyModel.Of.ENERGY, percent, null)));
        IntStream.of(1, 10, 20)
                .forEach(years -> terms.add(term(UncertaintyModel.Of.SPEED, 6 / Math.sqrt(years), years)));

        Results.Exceedance level = Exceedances.of(100, 2, terms, findings).get(horizon);

        assertThat(new double[] {level.sigmaPercent(), level.p75Gwh(), level.p90Gwh(), level.p99Gwh()})
                .containsExactly(new double[] {sigma, p75, p90, p99}, within(0.005));
        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void aHugeUncertaintyWarnsAndGivesNoNegativeEnergy() {
        assertThat(Exceedances.of(100, 2, List.of(term(UncertaintyModel.Of.ENERGY, 60, null)), findings)
                        .get(0)
                        .p99Gwh())
                .isZero();
        assertThat(findings.warnings()).singleElement().asString().contains("60.0 %");
    }
}
