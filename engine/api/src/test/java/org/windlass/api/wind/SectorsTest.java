package org.windlass.api.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SectorsTest {
    @ParameterizedTest
    @CsvSource({"345, 0", "360, 0", "14.9, 0", "15, 1", "344.9, 11", "180, 6", "-20, 11", "735, 1"})
    void theFirstOfTwelveIsCentredOnNorth(double directionDeg, int sector) {
        assertThat(Sectors.TWELVE.indexOf(directionDeg)).isEqualTo(sector);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 12, 16, 36, 72, 360})
    void eachSectorHoldsItsCentreAndItsOpeningEdge(int count) {
        Sectors sectors = new Sectors(count);
        for (int sector = 0; sector < count; sector++) {
            assertThat(sectors.indexOf(sectors.centreDeg(sector))).isEqualTo(sector);
            assertThat(sectors.indexOf((sector - 0.5) * 360 / count)).isEqualTo(sector);
        }
    }

    @Test
    void wholeDegreesSpreadEvenlyWithNoGapAtNorth() {
        int[] counts = new int[12];
        IntStream.range(0, 360).forEach(degrees -> counts[Sectors.TWELVE.indexOf(degrees)]++);

        assertThat(counts).containsOnly(30);
    }

    @Test
    void needsOneSector() {
        assertThatThrownBy(() -> new Sectors(0)).isInstanceOf(IllegalArgumentException.class);
    }
}
