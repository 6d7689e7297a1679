package org.windlass.templates.landcover;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.stage.LandCover;
import org.windlass.testkit.LandCoverConformance;

/** It inherits the checks that every legend must pass. */
class ExampleTest extends LandCoverConformance {
    ExampleTest() {
        super(new Example());
    }

    @Test
    void givesTheAtlasItsOwnRoughnessLengths() {
        List<Double> lengthsM = method().classes().stream()
                .filter(cover -> cover.codes().get(0) <= 3)
                .map(LandCover.Cover::roughnessM)
                .toList();

        // The atlas has 0.0002 m for water, which Windlass writes as 0.
        assertEquals(List.of(0.0, 0.03, 0.1, 0.4), lengthsM);
    }
}
