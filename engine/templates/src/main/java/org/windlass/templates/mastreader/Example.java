package org.windlass.templates.mastreader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.MastReader;
import org.windlass.api.read.Sensor;
import org.windlass.api.wind.Quantity;

/**
 * Reads the list of a mast's sensors.
 *
 * <pre>
 * masts:
 *   - {name: M2, position: [0, 900], data: mast.csv, time_zone: UTC, description: sensors.txt}
 * </pre>
 *
 * <p>Each row names a column of the mast's data.
 *
 * <pre>
 * # example sensors
 * column,measures,height_m
 * ws,speed,80
 * wd,direction,78
 * </pre>
 */
@Extension
public final class Example implements MastReader {
    private static final String MARK = "# example sensors";
    private static final Map<String, Quantity> QUANTITIES =
            Map.of("speed", Quantity.SPEED, "direction", Quantity.DIRECTION);

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "A table of a mast's cups and vanes.";
    }

    @Override
    public Match recognise(DataFile file) {
        return file.head().startsWith(MARK) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public List<Description> read(DataFile file, Findings findings) {
        // The host's table knows the separators and the decimal marks.
        DataTable table = file.tableAt(2);
        List<String> columns = table.texts(table.column("column", table.header()));
        List<String> measures = table.texts(table.column("measures", table.header()));
        Column heightsM = table.numbers(table.column("height_m", table.header()));
        List<Sensor> sensors = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            Quantity quantity = QUANTITIES.get(measures.get(row));
            if (quantity == null) {
                throw new InputException(
                        table.at(row), Words.quote(measures.get(row)) + " is not known.", "Write speed or direction.");
            }
            double heightM = heightsM.get(row);
            if (!(heightM > 0 && heightM <= 1000)) {
                throw new InputException(
                        table.at(row), "The height is missing or out of range.", "Write it in metres, up to 1000.");
            }
            // The format has no units, booms, further statistics or periods.
            sensors.add(new Sensor(
                    columns.get(row), quantity, heightM, null, null, null, null, null, null, null, table.at(row)));
        }
        return List.of(new Description(file.name(), null, null, null, sensors, List.of()));
    }
}
