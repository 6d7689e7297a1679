package org.windlass.templates.layoutreader;

import java.util.ArrayList;
import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.site.Position;

/**
 * Reads turbines that a surveyor has set out by distance and bearing from the origin of the map.
 *
 * <pre>
 * layout: survey.txt
 * </pre>
 *
 * <p>Bearings are clockwise from the map's north.
 *
 * <pre>
 * # example survey
 * name,distance_m,bearing_deg,hub_height_m
 * A,200,0,100
 * B,600,30,100
 * C,900,90,100
 * </pre>
 */
@Extension
public final class Example implements LayoutReader {
    private static final String MARK = "# example survey";

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "Turbines by their distance and bearing from the origin.";
    }

    @Override
    public Match recognise(DataFile file) {
        return file.head().startsWith(MARK) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Layout read(DataFile file, Findings findings) {
        // The host's table knows the separators and the decimal marks.
        DataTable table = file.tableAt(2);
        List<String> names = table.texts(table.column("name", table.header()));
        Column distancesM = table.numbers("distance_m", 0, 100_000);
        Column bearings = table.numbers("bearing_deg", 0, 360).map(Math::toRadians);
        Column hubsM = table.numbers("hub_height_m", 10, 300);
        List<Placement> placements = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            Position position = new Position(
                    distancesM.get(row) * Math.sin(bearings.get(row)),
                    distancesM.get(row) * Math.cos(bearings.get(row)));
            placements.add(new Placement(names.get(row), position, hubsM.get(row), null, table.at(row)));
        }
        return new Layout(placements, null);
    }
}
