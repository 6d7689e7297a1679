package org.windlass.core.read;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.TurbineReader;
import org.windlass.api.site.PowerCurve;

/** Checks the rows of a power curve as its file has them, and puts them in order. */
final class CurveRows {
    private static final int MOST_ROWS = 20_000;
    private static final double FASTEST_MS = 100;
    private static final double MOST_CT = 3;

    /** A turbine's own consumption, as a share of its rated power. */
    private static final double MOST_NEGATIVE = 0.05;

    /** The width given to a vertical step, since a curve's speeds must rise. */
    private static final double STEP_MS = 1e-6;

    private CurveRows() {}

    static List<PowerCurve.Row> of(TurbineReader.Curve table, Findings findings) {
        if (table.rows().size() > MOST_ROWS) {
            throw new InputException(
                    table.location(),
                    "The curve is past the limit of " + MOST_ROWS + " rows.",
                    "Give one row per wind speed.");
        }
        boolean hasThrust = table.rows().stream().anyMatch(row -> row.ct() > 0 || row.ct() < 0);
        double ratedKw = table.rows().stream()
                .mapToDouble(TurbineReader.Row::powerKw)
                .max()
                .orElse(0);
        Problems problems = new Problems();
        List<TurbineReader.Row> rows =
                problems.attemptEach(table.rows(), row -> checked(row, ratedKw, hasThrust, findings));
        problems.throwIfAny();
        List<PowerCurve.Row> ordered = ordered(rows, table.location());
        // Thrust that is written as 0 throughout is meant so, or at least is reported as such.
        if (hasThrust || table.rows().stream().noneMatch(row -> Double.isNaN(row.ct()))) {
            return ordered;
        }
        findings.warning("Its file gives no thrust, so a generic curve is used: " + GenericThrust.STATEMENT
                + ". The wake loss may be wrong by a tenth of itself or more. Get the maker's thrust curve.");
        return GenericThrust.added(ordered);
    }

    private static TurbineReader.Row checked(
            TurbineReader.Row row, double ratedKw, boolean hasThrust, Findings findings) {
        check(row, "speed_ms", row.speedMs(), 0, FASTEST_MS);
        check(row, "power_kw", row.powerKw(), -MOST_NEGATIVE * Math.abs(ratedKw), 1e9);
        if (row.powerKw() < 0) {
            findings.warning(
                    "Negative power in the curve counts as 0. Add the turbine's own consumption as an electrical loss.");
        }
        double ct = Double.isNaN(row.ct()) && (!hasThrust || row.powerKw() <= 0) ? 0 : row.ct();
        check(row, "ct", ct, 0, MOST_CT);
        return new TurbineReader.Row(
                row.speedMs() + 0.0, row.speedMs() == 0 ? 0 : Math.max(0, row.powerKw()), ct, row.location());
    }

    private static void check(TurbineReader.Row row, String name, double value, double least, double most) {
        if (Double.isNaN(value)) {
            throw new InputException(
                    row.location(),
                    "The line has no value of " + name + ".",
                    "Fill it in. If the line is a note or a total, delete it.");
        }
        if (value < least || value > most) {
            throw new InputException(
                    row.location(),
                    name + " is " + Words.plain(value) + ", but must lie from " + Words.plain(least) + " to "
                            + Words.plain(most) + ".",
                    "Check the value, its unit and its decimal mark. If the line is a total, delete it.");
        }
    }

    private static List<PowerCurve.Row> ordered(List<TurbineReader.Row> rows, Location table) {
        DoubleSummaryStatistics running = rows.stream()
                .filter(row -> row.powerKw() > 0)
                .mapToDouble(TurbineReader.Row::speedMs)
                .summaryStatistics();
        Map<Double, TurbineReader.Row> seen = new TreeMap<>();
        for (TurbineReader.Row row : rows) {
            TurbineReader.Row twin = seen.putIfAbsent(apartMs(row, running), row);
            if (twin != null && (twin.powerKw() != row.powerKw() || twin.ct() != row.ct())) {
                throw new InputException(
                        row.location(),
                        "This line and line " + twin.location().line() + " give different values for "
                                + Words.plain(row.speedMs()) + " m/s.",
                        "Keep one curve in the file, with one row per speed.");
            }
        }
        if (seen.size() < 2 || running.getCount() == 0) {
            throw new InputException(
                    table,
                    "A power curve needs two wind speeds or more, and some power.",
                    "Give the whole curve, from cut-in to cut-out.");
        }
        return seen.entrySet().stream()
                .map(entry -> new PowerCurve.Row(
                        entry.getKey(),
                        entry.getValue().powerKw(),
                        entry.getValue().ct()))
                .toList();
    }

    /** Makers draw cut-in and cut-out as two rows at one speed. The row without power moves outwards. */
    private static double apartMs(TurbineReader.Row row, DoubleSummaryStatistics running) {
        if (row.powerKw() == 0 && row.speedMs() == running.getMax()) {
            return row.speedMs() + STEP_MS;
        }
        return row.powerKw() == 0 && row.speedMs() == running.getMin() && row.speedMs() > STEP_MS
                ? row.speedMs() - STEP_MS
                : row.speedMs();
    }
}
