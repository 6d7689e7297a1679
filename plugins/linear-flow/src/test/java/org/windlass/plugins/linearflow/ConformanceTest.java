package org.windlass.plugins.linearflow;

import org.junit.jupiter.api.Nested;
import org.windlass.testkit.FlowModelConformance;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfLinearFlow extends FlowModelConformance<LinearFlow.Options> {
        OfLinearFlow() {
            super(new LinearFlow(), "{}");
        }
    }
}
