package org.windlass.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerCurveTest {
    @Test
    void svenningsenAtTenMetresASecond() {
        assertThat(TestTurbine.CURVE.at(10).powerKw()).isEqualTo(1550);
        assertThat(TestTurbine.CURVE.atDensity(1.10).at(10).powerKw()).isCloseTo(1401.3, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.10, 1.30})
    void theCutOutStays(double densityKgM3) {
        PowerCurve curve = TestTurbine.CURVE.atDensity(densityKgM3);
        assertThat(curve.at(25).powerKw()).isEqualTo(2000);
        assertThat(curve.at(25.01).powerKw()).isZero();
    }
}
