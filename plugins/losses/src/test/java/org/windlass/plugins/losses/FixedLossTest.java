package org.windlass.plugins.losses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.api.Column;
import org.windlass.api.stage.LossModel;
import org.windlass.testkit.Examples;
import org.windlass.testkit.RecordedFindings;

class FixedLossTest {
    private static final LossModel.Farm FARM =
            new LossModel.Farm(List.of(Examples.turbineAt(0, 0), Examples.turbineAt(500, 0)), Column.of(6, 4));

    @ParameterizedTest
    @CsvSource({"3, 0.03", "0, 0", "100, 1", "-2.5, -0.025"})
    void everyTurbineLosesTheStatedShare(double percent, double share) {
        Column shares = new FixedLoss().shares(FARM, new FixedLoss.Options(percent), new RecordedFindings());

        assertThat(shares.toArray()).containsExactly(share, share);
    }

    @Test
    void theProjectMustNameTheCategory() {
        assertThat(new FixedLoss().category()).isEmpty();
    }
}
