package org.windlass.headless.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ToleranceTest {
    @Test
    void aTextMayDifferOnlyInTheLastDecimalOfItsNumbers() {
        assertThat(Tolerance.allows("M1 has 9.99 m/s, r = 0.9.", "M1 has 10.00 m/s, r = 0.9."))
                .isTrue();
        assertThat(Tolerance.allows("M1 has 7.02 m/s", "M1 has 7.04 m/s")).isFalse();
        assertThat(Tolerance.allows("M1 has 7.02 m/s", "M2 has 7.02 m/s")).isFalse();
        assertThat(Tolerance.allows("M1 has 7.02 m/s", "M1 has 7.02 m/s, or 7.5"))
                .isFalse();
    }
}
