package org.windlass.templates.areareader;

import java.util.ArrayList;
import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.map.Area;
import org.windlass.api.read.AreaReader;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.site.Position;

/**
 * Reads the corners of one polygon.
 *
 * <pre>
 * constraints:
 *   boundary: {data: corners.txt}
 * </pre>
 *
 * <p>The corners are in their order, in the project's coordinates.
 *
 * <pre>
 * # example corners
 * x_m,y_m
 * -100,-100
 * 1100,-100
 * -100,1100
 * </pre>
 */
@Extension
public final class Example implements AreaReader {
    private static final String MARK = "# example corners";

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "A table of the corners of one polygon.";
    }

    @Override
    public Match recognise(DataFile file) {
        return file.head().startsWith(MARK) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Areas read(DataFile file, Findings findings) {
        // The host's table knows the separators and the decimal marks.
        DataTable table = file.tableAt(2);
        Column xM = table.numbers(table.column("x_m", table.header()));
        Column yM = table.numbers(table.column("y_m", table.header()));
        List<Position> corners = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            if (!xM.has(row) || !yM.has(row)) {
                throw new InputException(table.at(row), "The corner lacks a coordinate.", "Give both x_m and y_m.");
            }
            corners.add(new Position(xM.get(row), yM.get(row)));
        }
        if (corners.size() < 3) {
            throw new InputException(
                    table.header(),
                    "The area has " + Words.count(corners.size(), "corner") + ".",
                    "Give three or more.");
        }
        return new Areas(List.of(new Area(List.of(corners))), null);
    }
}
