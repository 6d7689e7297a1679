package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.MastReader;
import org.windlass.api.read.Sensor;

/** The checks of a {@link MastReader}. */
public abstract class MastReaderConformance extends FormatReaderConformance<MastReader> {
    protected MastReaderConformance(MastReader reader) {
        super(reader);
    }

    @Override
    final List<MastReader.Description> readAll(DataFile file, Findings findings) {
        return method().read(file, findings);
    }

    @Test
    void givesSensorsWithHeightsInMetres() {
        List<Sensor> sensors = readAll(sound(), Findings.NONE).stream()
                .flatMap(mast -> mast.sensors().stream())
                .toList();
        assertFalse(sensors.isEmpty(), "The sample gave no sensor");
        sensors.forEach(sensor -> assertWithin(0, 1000, sensor.heightM(), "The height of " + sensor.column()));
    }
}
