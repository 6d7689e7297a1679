package org.windlass.plugins.mcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.windlass.api.NoOptions;
import org.windlass.api.wind.WindSeries;
import org.windlass.testkit.RecordedFindings;

class AutoMcpTest {
    @Test
    void itIsTheVarianceRatioWithoutResidualsAndSaysSo() {
        RecordedFindings findings = new RecordedFindings();
        Campaign campaign = Campaign.eightPairs();
        WindSeries wind = new AutoMcp()
                .fit(campaign.site(), campaign.reference(), new NoOptions(), findings)
                .predict(campaign.reference(), findings);
        assertThat(wind.speedMs().toArray())
                .containsExactly(
                        campaign.reference()
                                .speedMs()
                                .map(x -> 1.00712 * x + 0.55374)
                                .toArray(),
                        within(1e-4));
        assertThat(findings.infos()).anyMatch(text -> text.contains("auto uses variance-ratio"));
    }
}
