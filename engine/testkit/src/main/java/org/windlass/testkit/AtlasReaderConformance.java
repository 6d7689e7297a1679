package org.windlass.testkit;

import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.map.Atlas;
import org.windlass.api.read.AtlasReader;
import org.windlass.api.read.DataFile;

/** The checks of an {@link AtlasReader}. */
public abstract class AtlasReaderConformance extends FormatReaderConformance<AtlasReader> {
    protected AtlasReaderConformance(AtlasReader reader) {
        super(reader);
    }

    @Override
    final Atlas readAll(DataFile file, Findings findings) {
        return method().read(file, findings);
    }

    @Test
    void givesMetresAndMetresPerSecond() {
        for (Atlas.RoughnessClass ground : readAll(sound(), Findings.NONE).classes()) {
            assertWithin(0, 5, ground.roughnessM(), "A roughness length in metres");
            ground.climates().forEach(FormatReaderConformance::assertLifelike);
        }
    }
}
