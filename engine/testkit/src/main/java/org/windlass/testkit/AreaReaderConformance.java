package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.map.Area;
import org.windlass.api.read.AreaReader;
import org.windlass.api.read.DataFile;

/** The checks of an {@link AreaReader}. */
public abstract class AreaReaderConformance extends FormatReaderConformance<AreaReader> {
    protected AreaReaderConformance(AreaReader reader) {
        super(reader);
    }

    @Override
    final AreaReader.Areas readAll(DataFile file, Findings findings) {
        return method().read(file, findings);
    }

    @Test
    void givesAreasThatHaveASize() {
        List<Area> areas = readAll(sound(), Findings.NONE).areas();
        assertFalse(areas.isEmpty(), "The sample gave no area");
        for (Area area : areas) {
            double size = area.extent().width() * area.extent().height();
            assertTrue(size > 0 && Double.isFinite(size), "An area reaches over " + area.extent());
        }
    }
}
