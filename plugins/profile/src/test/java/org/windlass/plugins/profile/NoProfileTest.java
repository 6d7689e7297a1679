package org.windlass.plugins.profile;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.NoOptions;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.WindSeries;
import org.windlass.testkit.RecordedFindings;

class NoProfileTest {
    private final RecordedFindings findings = new RecordedFindings();

    @Test
    void theWindStaysAtTheNearestMeasuredHeight() {
        Series mast = Masts.mast(Masts.cup(40, 5, 6), Masts.cup(60, 7, Double.NaN), Masts.vane(58, 90, 100));
        assertThat(new NoProfile().fit(mast, new NoOptions(), findings).at(mast, 100, findings))
                .isEqualTo(new WindSeries(60, mast.time(), Column.of(7, Double.NaN), Column.of(90, 100)));
    }

    @Test
    void aClimateStaysAtItsHeight() {
        assertThat(new NoProfile().carry(Masts.CLIMATE_AT_10_M, 80, new NoOptions(), findings))
                .isSameAs(Masts.CLIMATE_AT_10_M);
    }
}
