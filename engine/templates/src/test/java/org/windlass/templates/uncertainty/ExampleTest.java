package org.windlass.templates.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.stage.UncertaintyModel;
import org.windlass.testkit.Examples;
import org.windlass.testkit.UncertaintyModelConformance;

/** It inherits the checks that every uncertainty model must pass. */
class ExampleTest extends UncertaintyModelConformance<Example.Options> {
    ExampleTest() {
        super(new Example(), "{}");
    }

    @Test
    void growsWithTheRiseOfTheGround() {
        UncertaintyModel.Term term =
                method().assess(Examples.evidence(), options(), Findings.NONE).orElseThrow();

        // The turbine stands 15 m above the mast, which gives 1.5 × 0.2 %.
        assertEquals(0.003, term.sigmas().get(0), 1e-12);
    }
}
