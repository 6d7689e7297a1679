package org.windlass.templates.seriesreader;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.Recording;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.Stamp;
import org.windlass.api.read.Trace;
import org.windlass.api.read.Unit;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Statistic;

/**
 * Reads a table of records whose columns say what they hold, so that the project needs no sensors and no time zone.
 *
 * <pre>
 * masts:
 *   - {name: M1, position: [0, 0], data: series.txt}
 * </pre>
 *
 * <p>Stamps are in UTC, and mark the end of their interval. Speeds are in m/s, directions in degrees, and the number in
 * a column's name is its height in metres.
 *
 * <pre>
 * # example series
 * time,speed_80,direction_78
 * 2024-01-01 00:10,7.5,265
 * 2024-01-01 00:20,8.1,270
 * 2024-01-01 00:30,7.9,272
 * </pre>
 */
@Extension
public final class Example implements SeriesReader {
    private static final String MARK = "# example series";
    private static final Pattern SENSOR = Pattern.compile("(speed|direction)_([1-9]\\d{0,2})");

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "Records in UTC, with columns such as speed_80 and direction_78.";
    }

    @Override
    public Match recognise(DataFile file) {
        return file.head().startsWith(MARK) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Recording read(DataFile file, Request request, Findings findings) {
        // The host's table knows the separators, the decimal marks and the spellings of time.
        DataTable table = file.tableAt(2);
        List<Trace> traces = new ArrayList<>();
        for (Trace trace : Trace.of(table)) {
            String name = trace.heading().text();
            Matcher sensor = SENSOR.matcher(name);
            if (sensor.matches()) {
                boolean speed = sensor.group(1).equals("speed");
                Trace.Meaning meaning = new Trace.Meaning(
                        name,
                        speed ? Quantity.SPEED : Quantity.DIRECTION,
                        Statistic.MEAN,
                        Double.valueOf(sensor.group(2)),
                        null);
                traces.add(
                        trace.in(speed ? Unit.METRES_PER_SECOND : Unit.DEGREES).meaning(meaning));
            } else if (!name.equals("time")) {
                findings.warning("The column " + Words.quote(name) + " is not used. Name a sensor as in speed_80.");
            }
        }
        if (traces.isEmpty()) {
            throw new InputException(
                    table.header(), "No column is a sensor.", "Name them as in speed_80 and direction_78.");
        }
        return Recording.of(table, List.of("time"), traces)
                .inZone(ZoneOffset.UTC)
                .stamped(Stamp.END);
    }
}
