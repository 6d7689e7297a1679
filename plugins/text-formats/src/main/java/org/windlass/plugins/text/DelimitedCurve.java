package org.windlass.plugins.text;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.TurbineReader;
import org.windlass.api.read.Unit;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.wind.Quantity;

/** A power curve with one row per wind speed, in any order. */
@Extension
public final class DelimitedCurve extends Delimited implements TurbineReader {
    private static final Field SPEED =
            new Field("speed_ms", List.of("speed", "wind_speed", "ws", "wind", "v", "u"), Unit.of(Quantity.SPEED));
    private static final Field POWER = new Field("power_kw", List.of("power", "electrical_power", "p"), Unit.POWER);
    private static final Field CT =
            new Field("ct", List.of("ct", "thrust_coefficient"), List.of(Unit.FRACTION, Unit.PERCENT));
    private static final int MOST_ROWS = 20_000;
    /** The width given to a vertical step, since a curve's speeds must rise. */
    private static final double STEP_MS = 1e-6;

    private record Line(int row, PowerCurve.Row values) {}

    @Override
    public String description() {
        return "Delimited text with the columns speed_ms, power_kw and ct.";
    }

    @Override
    public List<PowerCurve.Row> read(DataFile file, Findings findings) {
        DataTable table = Field.table(file, SPEED, POWER, CT);
        Field.require(table, SPEED, POWER, CT);
        if (table.rows() > MOST_ROWS) {
            throw new InputException(
                    table.header(),
                    "The curve is past the limit of " + MOST_ROWS + " rows.",
                    "Give one row per wind speed.");
        }
        List<Line> lines = lines(table, findings);
        DoubleSummaryStatistics running = lines.stream()
                .map(Line::values)
                .filter(row -> row.powerKw() > 0)
                .mapToDouble(PowerCurve.Row::speedMs)
                .summaryStatistics();

        Map<Double, Line> seen = new TreeMap<>();
        for (Line line : lines) {
            PowerCurve.Row row = apart(line.values(), running);
            Line twin = seen.putIfAbsent(row.speedMs(), new Line(line.row(), row));
            if (twin != null && !twin.values().equals(row)) {
                throw new InputException(
                        table.at(line.row()),
                        "This line and line " + table.at(twin.row()).line() + " give different values for "
                                + Words.plain(row.speedMs()) + " m/s.",
                        "Keep one curve in the file, with one row per speed.");
            }
        }
        List<PowerCurve.Row> rows = seen.values().stream().map(Line::values).toList();
        if (rows.size() < 2 || running.getCount() == 0) {
            throw new InputException(
                    table.header(),
                    "A power curve needs two wind speeds or more, and some power.",
                    "Give the whole curve, from cut-in to cut-out.");
        }
        return rows;
    }

    /** Makers draw cut-in and cut-out as two rows at one speed. The row without power moves outwards. */
    private static PowerCurve.Row apart(PowerCurve.Row row, DoubleSummaryStatistics running) {
        if (row.powerKw() == 0 && row.speedMs() == running.getMax()) {
            return new PowerCurve.Row(row.speedMs() + STEP_MS, 0, row.ct());
        }
        return row.powerKw() == 0 && row.speedMs() == running.getMin() && row.speedMs() > STEP_MS
                ? new PowerCurve.Row(row.speedMs() - STEP_MS, 0, row.ct())
                : row;
    }

    private static List<Line> lines(DataTable table, Findings findings) {
        Column speeds = SPEED.numbers(table);
        Column powers = POWER.numbers(table);
        Column cts = CT.numbers(table);
        double ratedKw = powers.present().max().orElse(0);
        return eachRow(table, row -> {
            double speedMs = SPEED.within(table, speeds, row, 0, 100);
            double powerKw = POWER.within(table, powers, row, -0.05 * Math.abs(ratedKw), 1e9);
            if (powerKw < 0) {
                findings.warning(
                        "Negative power in the curve counts as 0. Add the turbine's own consumption as an electrical loss.");
            }
            double ct = powerKw <= 0 && !cts.has(row) ? 0 : CT.within(table, cts, row, 0, 3);
            return new Line(row, new PowerCurve.Row(speedMs, Math.max(0, powerKw), ct));
        });
    }
}
