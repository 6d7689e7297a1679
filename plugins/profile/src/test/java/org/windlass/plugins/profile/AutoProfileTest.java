package org.windlass.plugins.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.NoOptions;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.WindSeries;
import org.windlass.testkit.RecordedFindings;

class AutoProfileTest {
    private final RecordedFindings findings = new RecordedFindings();

    @Test
    void itIsTheMeasuredPowerLawAndSaysSo() {
        Series mast = Masts.mast(Masts.cup(20, 5), Masts.cup(80, 6.5));
        WindSeries wind = new AutoProfile().fit(mast, new NoOptions(), findings).at(mast, 320, findings);
        assertThat(wind.speedMs().get(0)).isCloseTo(6.5 * 1.3, within(1e-12));
        assertThat(findings.infos()).anyMatch(text -> text.contains("auto uses power-law"));
    }

    @Test
    void aClimateAtTheTargetHeightComesBackInSilence() {
        assertThat(new AutoProfile().carry(Masts.CLIMATE_AT_10_M, 10, new NoOptions(), findings))
                .isSameAs(Masts.CLIMATE_AT_10_M);
        assertThat(List.of(findings.infos(), findings.warnings(), findings.assumptions()))
                .allMatch(List::isEmpty);
    }
}
