package org.windlass.testkit;

import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.read.ClimateReader;
import org.windlass.api.read.DataFile;

/** The checks of a {@link ClimateReader}. */
public abstract class ClimateReaderConformance extends FormatReaderConformance<ClimateReader> {
    protected ClimateReaderConformance(ClimateReader reader) {
        super(reader);
    }

    @Override
    final ClimateReader.Climate readAll(DataFile file, Findings findings) {
        return method().read(file, findings);
    }

    @Test
    void givesSpeedsInMetresPerSecond() {
        assertLifelike(readAll(sound(), Findings.NONE).at(100));
    }
}
