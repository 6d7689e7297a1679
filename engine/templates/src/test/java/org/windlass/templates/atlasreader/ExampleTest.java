package org.windlass.templates.atlasreader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.map.Atlas;
import org.windlass.api.read.DataFile;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindClimate;
import org.windlass.testkit.AtlasReaderConformance;
import org.windlass.testkit.TestFiles;

/** It inherits the checks that every reader of atlases must pass. */
class ExampleTest extends AtlasReaderConformance {
    ExampleTest() {
        super(new Example());
    }

    @Override
    protected DataFile sample() {
        return TestFiles.of("""
                # example atlas
                roughness_m,height_m,percent,weibull_a_ms,weibull_k
                0.03,50,40,6.6,2.1
                0.03,50,60,7.7,2.2
                0.03,100,40,7.5,2.2
                0.03,100,60,8.8,2.3
                0.4,50,40,5.3,2.1
                0.4,50,60,6.2,2.2
                0.4,100,40,6.3,2.2
                0.4,100,60,7.4,2.3
                """);
    }

    @Test
    void groupsTheRowsByRoughnessAndHeight() {
        Atlas atlas = method().read(sample(), Findings.NONE);

        assertEquals(List.of(50.0, 100.0), atlas.heightsM());
        assertEquals(0.4, atlas.classes().get(1).roughnessM());
        assertEquals(
                new WindClimate.Sector(0.6, new Weibull(6.2, 2.2)),
                atlas.classes().get(1).climates().get(0).sectors().get(1));
    }
}
