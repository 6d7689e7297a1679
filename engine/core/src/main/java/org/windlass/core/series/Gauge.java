package org.windlass.core.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.read.Heading;
import org.windlass.api.read.Period;
import org.windlass.api.read.Trace;
import org.windlass.api.read.Unit;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Statistic;

/**
 * A sensor, tied to columns of a file.
 *
 * @param name the column of its means
 * @param heightM null if nothing gives it
 * @param unit the project's, if it gives one
 */
public record Gauge(
        String name,
        Quantity measures,
        @Nullable Double heightM,
        @Nullable Double boomDeg,
        Map<Statistic, Heading> columns,
        @Nullable String unit,
        @Nullable Period period,
        Basis basis,
        Location location) {

    /** The usual height of a screen, for a thermometer or barometer that has none. */
    public static final double SCREEN_HEIGHT_M = 2;

    /** How the sensor came to be known, from the surest way to the least sure. */
    public enum Basis {
        /** The project lists it, or the mast's description does. */
        PROJECT,
        /** The file's format defines it. */
        FORMAT,
        /** The column's name spells out the quantity, and the height with its unit. */
        NAME,
        /** The column's name or unit hints at it. */
        GUESS
    }

    /** The sensors that a file shows by itself, in the order of their columns. */
    static List<Gauge> shownBy(List<Trace> traces, Location file) {
        List<Trace> defined =
                traces.stream().filter(trace -> trace.meaning() != null).toList();
        if (defined.isEmpty()) {
            return NameGuesses.of(traces.stream().map(Trace::heading).toList(), file);
        }
        Map<String, Map<Statistic, Heading>> columns = new HashMap<>();
        List<Trace.Meaning> means = new ArrayList<>();
        for (Trace trace : defined) {
            Trace.Meaning meaning = requireNonNull(trace.meaning());
            if (columns.computeIfAbsent(meaning.sensor(), name -> new EnumMap<>(Statistic.class))
                            .putIfAbsent(meaning.statistic(), trace.heading())
                    != null) {
                throw new InputException(
                        file,
                        "Two columns hold the " + Words.keyword(meaning.statistic()) + " of "
                                + Words.quote(meaning.sensor()) + ".",
                        "Delete one of them, or export the file again.");
            }
            if (meaning.statistic() == Statistic.MEAN) {
                means.add(meaning);
            }
        }
        return means.stream()
                .map(mean -> new Gauge(
                        mean.sensor(),
                        mean.measures(),
                        mean.heightM(),
                        mean.boomDeg(),
                        requireNonNull(columns.get(mean.sensor())),
                        null,
                        null,
                        Basis.FORMAT,
                        file))
                .toList();
    }

    public Heading means() {
        return requireNonNull(columns.get(Statistic.MEAN));
    }

    /** Whether the file or the project gives its unit. */
    boolean hasUnit() {
        return unit != null || means().unit(Unit.of(measures)).isPresent();
    }

    /** Whether it is a speed, or a component of one. */
    public boolean isWind() {
        return Unit.of(measures).contains(Unit.METRES_PER_SECOND);
    }

    Gauge at(double newHeightM, @Nullable Double newBoomDeg) {
        return new Gauge(name, measures, newHeightM, newBoomDeg, columns, unit, period, basis, location);
    }
}
