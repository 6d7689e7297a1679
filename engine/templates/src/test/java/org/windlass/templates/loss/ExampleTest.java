package org.windlass.templates.loss;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.loss.Effect;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Order;
import org.windlass.testkit.Examples;
import org.windlass.testkit.LossModelConformance;

/** It inherits the checks that every loss model must pass. */
class ExampleTest extends LossModelConformance<Example.Options> {
    ExampleTest() {
        super(new Example(), "{}");
    }

    @Test
    void stopsForTheColdPartOfTheYear() {
        Loss.Rule rule =
                (Loss.Rule) method().prepare(Examples.plant(files()), options("{below_c: 2.85}"), Findings.NONE);

        Order stop = ((Effect.Orders) rule.in(Examples.weather(), Findings.NONE))
                .all()
                .get(0);

        // The year's temperature is a cosine from 270 to 294 K, which is below 276 K for a third of the time.
        assertEquals(
                1.0 / 3,
                (double) stop.cases().cardinality()
                        / Examples.weather().weights().size(),
                0.002);
        assertEquals(0, stop.limitKw().applyAsDouble(0));
    }
}
