package org.windlass.plugins.losses.curtail;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.windlass.api.InputException;

class WindWindowTest {
    @Test
    void refusesASectorWithoutWidthHoweverNorthIsWritten() {
        assertThatThrownBy(() -> new WindWindow(360.0, 0.0, null, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the same direction");
        assertThatThrownBy(() -> new WindWindow(90.0, 90.0, null, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the same direction");
    }

    @Test
    void takesTheWholeCompassAndASectorAcrossNorth() {
        assertThatCode(() -> new WindWindow(0.0, 360.0, null, null)).doesNotThrowAnyException();
        assertThatCode(() -> new WindWindow(350.0, 0.0, null, null)).doesNotThrowAnyException();
    }
}
