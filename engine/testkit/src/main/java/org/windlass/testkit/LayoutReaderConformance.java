package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.site.Position;

/** The checks of a {@link LayoutReader}. */
public abstract class LayoutReaderConformance extends FormatReaderConformance<LayoutReader> {
    protected LayoutReaderConformance(LayoutReader reader) {
        super(reader);
    }

    @Override
    final LayoutReader.Layout readAll(DataFile file, Findings findings) {
        return method().read(file, findings);
    }

    @Test
    void givesEachTurbineAPlaceOfItsOwn() {
        List<Position> places = readAll(sound(), Findings.NONE).placements().stream()
                .map(LayoutReader.Placement::position)
                .toList();
        assertFalse(places.isEmpty(), "The sample gave no turbine");
        places.forEach(place -> assertTrue(Double.isFinite(place.xM() + place.yM()), "A turbine stands at " + place));
        assertEquals(places.size(), Set.copyOf(places).size(), "The number of different places");
    }
}
