package org.windlass.core.series;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.Heading;
import org.windlass.api.read.Unit;
import org.windlass.api.wind.Quantity;

/** Settles the unit of a sensor: the file's or the project's, else the only one that its values allow, else the usual one. */
final class UnitChoice {
    private static final double HOTTEST_C = 57;
    private static final double WARMEST_USUAL_MEDIAN_C = 36;
    private static final double LEAST_KELVIN = 190;
    private static final int SAMPLES = 2000;

    private UnitChoice() {}

    static Unit of(Gauge gauge, Column written, Findings findings) {
        Heading heading = gauge.means();
        List<Unit> units = Unit.of(gauge.measures());
        Optional<Unit> inFile = heading.unit(units);
        Optional<Unit> inProject = Optional.ofNullable(gauge.unit()).flatMap(spelling -> Unit.parse(spelling, units));
        if (inFile.isPresent() && inProject.isPresent() && !inFile.equals(inProject)) {
            throw new InputException(
                    gauge.location(),
                    "The project gives " + heading.text() + " in "
                            + inProject.get().symbol() + ", but the file says "
                            + inFile.get().symbol() + ".",
                    "Remove unit, or correct the file's header.");
        }
        return inFile.or(() -> inProject).orElseGet(() -> {
            Unit unit = gauge.isWind() || gauge.measures() == Quantity.DIRECTION
                    ? units.get(0)
                    : byValues(gauge, written, findings);
            String taken = gauge.name() + " is taken to be in " + unit.symbol();
            if (!heading.statedUnit().isEmpty()) {
                findings.warning(taken + ", but the file labels it " + Words.quote(heading.statedUnit())
                        + ". Give the sensor's unit.");
            } else {
                findings.assumption(taken + ". If it is not, give the sensor's unit.");
            }
            return unit;
        });
    }

    private static Unit byValues(Gauge gauge, Column written, Findings findings) {
        // Of the values and not of the rows, since gaps may recur with the stride.
        double[] present = written.present().toArray();
        int stride = 1 + present.length / SAMPLES;
        // 99.9 may be a code, but it is as well a pressure in kPa.
        double[] sorted = IntStream.iterate(0, i -> i < present.length, i -> i + stride)
                .mapToDouble(i -> present[i])
                .filter(value -> (gauge.measures() == Quantity.PRESSURE && value > 99 && value < 100)
                        || !MissingCodes.isCode(value))
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return Unit.of(gauge.measures()).get(0);
        }
        double median = sorted[sorted.length / 2];
        return switch (gauge.measures()) {
            case PRESSURE ->
                Stream.of(Unit.HECTOPASCALS, Unit.PASCALS, Unit.KILOPASCALS, Unit.INCHES_OF_MERCURY)
                        .filter(unit -> unit.toInternal(median) >= 55_000 && unit.toInternal(median) <= 110_000)
                        .findFirst()
                        .orElse(Unit.HECTOPASCALS);
            case HUMIDITY -> median > 0.05 && sorted[sorted.length - 1] <= 1.05 ? Unit.FRACTION : Unit.PERCENT;
            case TEMPERATURE -> median >= LEAST_KELVIN ? Unit.KELVIN : celsius(gauge, sorted, findings);
            default -> Unit.of(gauge.measures()).get(0);
        };
    }

    private static Unit celsius(Gauge gauge, double[] sorted, Findings findings) {
        double warm = sorted[sorted.length * 4 / 5];
        if (warm > HOTTEST_C && gauge.basis() == Gauge.Basis.PROJECT) {
            throw new InputException(
                    gauge.location(),
                    "The unit of " + gauge.name() + " is not stated, and values such as " + Words.plain(warm)
                            + " are too warm for °C.",
                    "Give the sensor unit: F, or unit: C if these values are faults.");
        }
        if (warm > HOTTEST_C || sorted[sorted.length / 2] > WARMEST_USUAL_MEDIAN_C) {
            findings.warning(
                    gauge.name()
                            + " is very warm for °C. If it is in °F, list it under sensors with unit: F, or the air is too thin.");
        }
        return Unit.CELSIUS;
    }
}
