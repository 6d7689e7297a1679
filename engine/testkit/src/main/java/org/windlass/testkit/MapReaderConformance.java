package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Raster;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.MapReader;
import org.windlass.api.site.Position;

/** The checks of a {@link MapReader}. */
public abstract class MapReaderConformance extends FormatReaderConformance<MapReader> {
    private static final int CELLS_ACROSS = 40;

    protected MapReaderConformance(MapReader reader) {
        super(reader);
    }

    @Override
    final List<Raster> readAll(DataFile file, Findings findings) {
        return sheets(file, findings).stream()
                .map(sheet -> sheet.read(sheet.extent(), step(sheet)))
                .toList();
    }

    @Test
    void givesAWindowThatAgreesWithTheWhole() {
        List<MapReader.Sheet> sheets = sheets(sound(), Findings.NONE);
        assertFalse(sheets.isEmpty(), "The sample gave no layer");
        for (MapReader.Sheet sheet : sheets) {
            Extent all = sheet.extent();
            double step = sheet.lattice()
                    .map(cells -> Math.min(cells.stepX(), cells.stepY()))
                    .orElse(step(sheet));
            Extent window = new Extent(
                    all.centre().xM(), all.centre().yM(), all.east() - all.width() / 8, all.north() - all.height() / 8);
            Raster whole = sheet.read(all, step);
            Raster part = sheet.read(window, step);
            assertTrue(whole.summary().getCount() > 0, "The sample gave no value");
            for (Position corner : window.corners()) {
                assertTrue(
                        part.lattice().extent().contains(corner.xM(), corner.yM()), "The raster must cover the window");
            }
            double x = part.lattice().x(part.lattice().columns() / 2);
            double y = part.lattice().y(part.lattice().rows() / 2);
            double tolerance =
                    0.01 * (whole.summary().getMax() - whole.summary().getMin());
            assertEquals(whole.nearest(x, y), part.nearest(x, y), tolerance, "The value in the middle of a window");
        }
    }

    private List<MapReader.Sheet> sheets(DataFile file, Findings findings) {
        return Stream.of(MapReader.Layer.values())
                .flatMap(layer -> method().open(file, layer, findings).stream())
                .toList();
    }

    private static double step(MapReader.Sheet sheet) {
        return Math.max(sheet.extent().width(), sheet.extent().height()) / CELLS_ACROSS;
    }
}
