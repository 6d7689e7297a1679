package org.windlass.templates.quality;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.testkit.Examples;
import org.windlass.testkit.QualityRuleConformance;

/** It inherits the checks that every quality rule must pass. */
class ExampleTest extends QualityRuleConformance<Example.Options> {
    ExampleTest() {
        super(new Example(), "{}");
    }

    @Test
    void flagsAPeakButNoLastingRise() {
        Series series =
                Examples.series(new Channel("cup", Quantity.SPEED, 80, Column.of(5, 16, 5, 16, 17, Double.NaN, 30, 5)));

        BitSet flagged = method().check(series, options(), Findings.NONE).get(0).records();

        assertArrayEquals(new int[] {1}, flagged.stream().toArray());
    }
}
