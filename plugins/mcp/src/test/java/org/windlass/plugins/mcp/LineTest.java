package org.windlass.plugins.mcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineTest {
    private static List<Pair> eightPairs() {
        return Pair.allOf(Campaign.eightPairs().site(), Campaign.eightPairs().reference());
    }

    @ParameterizedTest
    @CsvSource({"LEAST_SQUARES, 0.97619, 0.75476", "VARIANCE_RATIO, 1.00712, 0.55374"})
    void slopeAndOffsetMatchASeparateComputation(Line.Kind kind, double slope, double offsetMs) {
        Line line = Line.fit(kind, eightPairs()).orElseThrow();
        assertThat(line.slope()).isCloseTo(slope, within(5e-6));
        assertThat(line.offsetMs()).isCloseTo(offsetMs, within(5e-6));
    }

    @Test
    void theScatterAllowsForTwoParameters() {
        assertThat(Line.fit(Line.Kind.LEAST_SQUARES, eightPairs()).orElseThrow().scatterMs())
                .isCloseTo(0.65526, within(5e-6));
    }
}
