package org.windlass.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.windlass.demo.TestTurbine.at;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Park2Test {
    @Test
    void threeInLineInAnyOrder() {
        assertThat(waked(10, 270, at(900, 0), at(0, 0), at(450, 0)))
                .containsExactly(new double[] {7.9981, 10, 8.4687}, within(5e-5));
    }

    @Test
    void aNorthWindWakesTheSouthernTurbine() {
        assertThat(waked(10, 0, at(0, 0), at(0, 450))).containsExactly(new double[] {8.4687, 10}, within(5e-5));
    }

    @Test
    void aRotorPartlyInTheWake() {
        assertThat(Park2.overlap(45, 45 + 0.09 * 450, 80)).isCloseTo(0.5198, within(5e-5));
        assertThat(waked(10, 270, at(0, 0), at(450, 80))[1]).isCloseTo(9.204, within(5e-4));
    }

    @Test
    void aHigherHubCountsAsAStepAside() {
        assertThat(waked(10, 270, at(0, 0), at(450, 48, 80 + 64))[1]).isCloseTo(9.204, within(5e-4));
    }

    @Test
    void aWakeNarrowerThanTheRotorCoversItsOwnArea() {
        assertThat(Park2.overlap(60, 30, 10)).isEqualTo(0.25);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2.9, 26})
    void aStoppedTurbineCastsNoWake(double speedMs) {
        assertThat(waked(speedMs, 270, at(0, 0), at(450, 0))).containsExactly(speedMs, speedMs);
    }

    private static double[] waked(double speedMs, double directionDeg, Turbine... turbines) {
        double[] freeMs = new double[turbines.length];
        Arrays.fill(freeMs, speedMs);
        return new Park2(List.of(turbines), directionDeg).wakedMs(freeMs);
    }
}
