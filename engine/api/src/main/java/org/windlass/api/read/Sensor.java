package org.windlass.api.read;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Statistic;

/** One entry of {@code sensors} in a project file. */
public record Sensor(
        @Option(doc = "The column that holds the sensor's mean values.")
        String column,

        @Option(doc = "What the sensor measures.") Quantity measures,

        @Option(doc = "Height above the ground.", min = 0, max = 1000)
        double heightM,

        @Option(doc = "The unit, where the file does not state it. Otherwise m/s, deg, C, hPa or %.") @Nullable
        String unit,

        @Option(doc = "The column with each interval's least value.") @Nullable
        String minColumn,

        @Option(doc = "The column with each interval's greatest value.") @Nullable
        String maxColumn,

        Location location) {

    public Sensor {
        List<Unit> units = Unit.of(measures);
        if (unit != null && Unit.parse(unit, units).isEmpty()) {
            throw new InputException(
                    Words.quote(unit) + " is not a unit of " + Words.keyword(measures) + ".",
                    "Write one of: "
                            + Words.list(units.stream().map(Unit::symbol).toList()) + ".");
        }
        if (measures == Quantity.SPEED && heightM == 0) {
            throw new InputException(
                    "A wind speed cannot be measured at a height of 0 m.", "Give height_m above the ground.");
        }
    }

    /** The column of each statistic that the project names. */
    public Map<Statistic, String> columns() {
        Map<Statistic, String> columns = new EnumMap<>(Map.of(Statistic.MEAN, column));
        if (minColumn != null) {
            columns.put(Statistic.MIN, minColumn);
        }
        if (maxColumn != null) {
            columns.put(Statistic.MAX, maxColumn);
        }
        return columns;
    }
}
