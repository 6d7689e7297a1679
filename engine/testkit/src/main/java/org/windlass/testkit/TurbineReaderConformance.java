package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.TurbineReader;

/** The checks of a {@link TurbineReader}. The sample's turbines have from 10 kW to 40 MW. */
public abstract class TurbineReaderConformance extends FormatReaderConformance<TurbineReader> {
    protected TurbineReaderConformance(TurbineReader reader) {
        super(reader);
    }

    @Override
    final List<TurbineReader.Model> readAll(DataFile file, Findings findings) {
        return method().read(file, findings);
    }

    @Test
    void givesPowerInKilowatts() {
        List<TurbineReader.Curve> curves = readAll(sound(), Findings.NONE).stream()
                .flatMap(model -> model.curves().stream())
                .toList();
        assertFalse(curves.isEmpty(), "The sample gave no curve");
        for (TurbineReader.Curve curve : curves) {
            assertWithin(
                    10,
                    40_000,
                    curve.rows().stream()
                            .mapToDouble(TurbineReader.Row::powerKw)
                            .max()
                            .orElse(0),
                    "The rated power in kW");
            curve.rows().forEach(row -> assertWithin(0, 100, row.speedMs(), "A speed in m/s"));
        }
    }
}
