package org.windlass.plugins.flatflow;

import org.junit.jupiter.api.Nested;
import org.windlass.api.NoOptions;
import org.windlass.testkit.FlowModelConformance;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfFlatFlow extends FlowModelConformance<NoOptions> {
        OfFlatFlow() {
            super(new FlatFlow(), "{}");
        }
    }
}
