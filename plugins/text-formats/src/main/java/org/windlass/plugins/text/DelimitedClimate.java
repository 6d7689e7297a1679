package org.windlass.plugins.text;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.ClimateReader;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.Unit;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindClimate;

/** A wind climate with one row per sector: its centre, its frequency, and Weibull A and k. */
@Extension
public final class DelimitedClimate extends Delimited implements ClimateReader {
    private static final Field CENTRE = new Field(
            "sector_centre_deg",
            List.of("sector_centre", "sector_center", "wind_direction", "direction", "centre", "center", "sector"),
            Unit.of(Quantity.DIRECTION));
    private static final Field FREQUENCY = new Field(
            "frequency",
            List.of("frequency", "sector_probability", "probability", "freq", "f"),
            List.of(Unit.FRACTION, Unit.PERCENT));
    private static final Field SCALE =
            new Field("weibull_a_ms", List.of("weibull_a", "a", "scale"), Unit.of(Quantity.SPEED));
    private static final Field SHAPE = new Field("weibull_k", List.of("weibull_k", "k", "shape"), List.of());
    private static final int MOST_SECTORS = 720;
    /** Lets 22.5° be written as 22 or 23. */
    private static final double CENTRE_TOLERANCE_DEG = 0.51;

    private record Line(int row, double centreDeg, WindClimate.Sector sector) {}

    @Override
    public String description() {
        return "Delimited text or an xlsx sheet with the columns sector_centre_deg, frequency, weibull_a_ms and weibull_k.";
    }

    @Override
    boolean isLikely(DataFile file) {
        return names(file, SCALE, SHAPE);
    }

    @Override
    public Climate read(DataFile file, Findings findings) {
        DataTable table = Field.table(file, CENTRE, FREQUENCY, SCALE, SHAPE);
        Field.require(table, CENTRE, FREQUENCY, SCALE, SHAPE);
        List<Line> lines = lines(table);
        checkSpacing(table, lines);
        double total =
                lines.stream().mapToDouble(line -> line.sector().frequency()).sum();
        if (total == 0) {
            throw new InputException(table.header(), "Every frequency is 0.", "Give each sector's share of the time.");
        }
        if (DoubleStream.of(1, 100, 1000).noneMatch(whole -> Math.abs(total / whole - 1) <= rounding(lines, whole))) {
            findings.warning("The frequencies sum to " + Words.plain(total)
                    + ", and are scaled to 100 %. If the rest of the time is calm, the energy is too high.");
        }
        return new Climate(
                null, lines.get(0).centreDeg(), lines.stream().map(Line::sector).toList(), null);
    }

    /** By how much rounded frequencies may miss their whole. */
    private static double rounding(List<Line> lines, double whole) {
        return lines.stream()
                        .mapToDouble(line -> 100 * line.sector().frequency() / whole)
                        .allMatch(percent -> Math.abs(percent - Math.rint(percent)) < 1e-9)
                ? 0.02
                : 0.005;
    }

    private static List<Line> lines(DataTable table) {
        Column centres = CENTRE.numbers(table);
        Column frequencies = FREQUENCY.numbers(table);
        Column scales = SCALE.numbers(table);
        Column shapes = SHAPE.numbers(table);
        List<Line> lines = eachRow(table, MOST_SECTORS, row -> {
            double centreDeg = Directions.normalise(CENTRE.within(table, centres, row, -180, 360));
            double frequency = FREQUENCY.within(table, frequencies, row, 0, 1e9);
            // A sector without wind has no distribution, whatever stands in its cells.
            Weibull speed = frequency == 0
                    ? new Weibull(1, 2)
                    : new Weibull(
                            SCALE.within(table, scales, row, 0.1, 50), SHAPE.within(table, shapes, row, 0.5, 100));
            return new Line(row, centreDeg, new WindClimate.Sector(frequency, speed));
        });
        return lines.stream()
                .sorted(Comparator.comparingDouble(Line::centreDeg))
                .toList();
    }

    private static void checkSpacing(DataTable table, List<Line> lines) {
        double widthDeg = 360.0 / lines.size();
        for (int i = 1; i < lines.size(); i++) {
            double expectedDeg = lines.get(0).centreDeg() + i * widthDeg;
            if (Math.abs(lines.get(i).centreDeg() - expectedDeg) > Math.min(CENTRE_TOLERANCE_DEG, widthDeg / 4)) {
                throw new InputException(
                        table.at(lines.get(i).row()),
                        "The " + lines.size() + " sectors do not divide the compass equally: this one is centred on "
                                + Words.plain(lines.get(i).centreDeg()) + "°, not " + Words.fixed(expectedDeg, 1)
                                + "°.",
                        "List every sector once, by its centre in degrees. Give one without wind the frequency 0.");
            }
        }
    }
}
