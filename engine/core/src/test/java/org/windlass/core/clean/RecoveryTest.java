package org.windlass.core.clean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Table;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.testkit.Examples;
import org.windlass.testkit.RecordedFindings;

class RecoveryTest {
    private static Series january(int valid) {
        return Examples.series(
                new Channel("v", Quantity.SPEED, 80, Column.generate(4464, i -> i < valid ? 7 : Double.NaN)));
    }

    @Test
    void fourThousandRecordsOfALongMonthAre89Point61Percent() {
        RecordedFindings findings = new RecordedFindings();
        Recovery.report(january(4464), january(4000), findings);

        assertThat(findings.tables().get(0).rows().get(1)).isEqualTo(new Table.Row("2024-01", Column.of(100)));
        assertThat(findings.tables().get(1).rows().get(1).values().get(0)).isCloseTo(89.61, within(0.005));
        assertThat(findings.warnings()).singleElement().asString().contains("89.6 %");
    }
}
