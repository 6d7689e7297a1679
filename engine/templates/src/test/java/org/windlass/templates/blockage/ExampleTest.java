package org.windlass.templates.blockage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.wake.BlockageModel;
import org.windlass.testkit.BlockageModelConformance;

/** It inherits the checks that every blockage model must pass. */
class ExampleTest extends BlockageModelConformance<Example.Options> {
    ExampleTest() {
        super(new Example(), "{}");
    }

    @Test
    void agreesWithAnActuatorDiscFarAhead() {
        BlockageModel.Induction induction = method().configure(options());

        // On its axis a disc slows the wind by a (1 − x / √(1 + x²)), and Ct = 0.75 means a = 0.25.
        double disc = 0.25 * (1 - 10 / Math.sqrt(101));
        assertEquals(disc, induction.strength(0.75) * induction.share(-10, 0), 0.01 * disc);
    }
}
