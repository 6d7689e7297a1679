package org.windlass.plugins.wakes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlapTest {
    @Test
    void matchesKnownLenses() {
        assertThat(Overlap.share(45, 85.5, 80)).isCloseTo(0.5198, within(5e-5));
        assertThat(Overlap.share(50, 50, 50)).isCloseTo(2.0 / 3 - Math.sqrt(3) / (2 * Math.PI), within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, 1e-14, 1e-11})
    void concentricCirclesShareTheSmallerOne(double apartM) {
        assertThat(Overlap.share(45, 45, apartM)).isCloseTo(1, within(1e-12));
        assertThat(Overlap.share(45, 90, apartM)).isEqualTo(1);
        assertThat(Overlap.share(90, 45, apartM)).isEqualTo(0.25);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-9, -1e-11, -3e-14, 0, 3e-14, 1e-11, 1e-9})
    void tangentCirclesKeepTheirPrecision(double nudgeM) {
        assertThat(Overlap.share(45, 85.3, 130.3 + nudgeM)).isBetween(0.0, 1e-14);
        assertThat(Overlap.share(45, 85.3, 40.3 + nudgeM)).isBetween(1 - 1e-14, 1.0);
        assertThat(Overlap.share(80, 40, 40 + nudgeM)).isBetween(0.25 - 1e-14, 0.25);
    }

    @Test
    void agreesWithASumOverThinStrips() {
        Random random = new Random(1);
        int strips = 20_000;
        for (int trial = 0; trial < 100; trial++) {
            double rotor = random.nextDouble(20, 120);
            double wake = random.nextDouble(20, 200);
            double apart = random.nextDouble(rotor + wake);
            double width = 2 * rotor / strips;
            double area = 0;
            for (int i = 0; i < strips; i++) {
                double x = (i + 0.5) * width - rotor;
                area += 2
                        * width
                        * Math.sqrt(
                                Math.max(0, Math.min(rotor * rotor - x * x, wake * wake - (x - apart) * (x - apart))));
            }
            assertThat(Overlap.share(rotor, wake, apart)).isCloseTo(area / (Math.PI * rotor * rotor), within(1e-6));
        }
    }
}
