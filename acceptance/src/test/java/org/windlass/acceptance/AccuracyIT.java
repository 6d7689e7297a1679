package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.windlass.benchmarks.Bench;
import org.windlass.benchmarks.LongTermTrials;
import org.windlass.benchmarks.ShearTrials;

/** The defaults on real masts and stations whose truth is withheld from the project. All errors are in percent. */
@Tag("long")
class AccuracyIT {
    private static Bench bench() throws IOException {
        return new Bench(Product.DIST.resolve("plugins"));
    }

    @Test
    void theProfileReachesThreeWithheldHeights() throws IOException {
        try (Bench bench = bench()) {
            List<ShearTrials.Errors> errors = ShearTrials.run(bench, Product.data("data/masts"), "auto");

            assertThat(errors.stream()
                            .mapToDouble(trial -> Math.abs(trial.speedPercent()))
                            .average()
                            .orElseThrow())
                    .isLessThan(2.2);
            assertThat(errors.stream()
                            .mapToDouble(trial -> Math.abs(trial.energyPercent()))
                            .average()
                            .orElseThrow())
                    .isLessThan(3.3);
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachYearOfFourStationsPredictsAllSevenWithAnHonestUncertainty(LongTermTrials.Project project)
            throws IOException {
        try (Bench bench = bench()) {
            LongTermTrials.Result result = new LongTermTrials(bench, Product.data("data/masts"))
                    .dutch(LongTermTrials.DUTCH_PAIRS, "auto", project);
            boolean ofSpeed = project == LongTermTrials.Project.PROBE;
            LongTermTrials.Errors errors = ofSpeed ? result.speed() : result.energy();

            assertThat(errors.errors().count()).isEqualTo(28);
            assertThat(errors.rms()).isLessThan(ofSpeed ? 0.95 : 1.6);
            assertThat(errors.bias()).isBetween(-0.5, 0.5);
            assertThat(errors.ratio()).isBetween(0.7, 1.3);
        }
    }
}
