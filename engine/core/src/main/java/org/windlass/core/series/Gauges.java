package org.windlass.core.series;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Heading;
import org.windlass.api.read.Sensor;
import org.windlass.api.read.Trace;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Statistic;
import org.windlass.io.table.ColumnLookup;

/** Decides which sensors are read from one file. */
final class Gauges {

    private Gauges() {}

    /** Those of the listed sensors whose means are in the file. What the format defines of a sensor is added to it. */
    static List<Gauge> listed(List<Sensor> sensors, List<Trace> traces, Location file, boolean described) {
        List<Heading> headings = traces.stream().map(Trace::heading).toList();
        List<Gauge> defined =
                traces.stream().anyMatch(trace -> trace.meaning() != null) ? Gauge.shownBy(traces, file) : List.of();
        Problems problems = new Problems();
        List<Gauge> gauges = problems
                .attemptEach(
                        sensors,
                        sensor -> ColumnLookup.find(headings, sensor.column(), file, sensor.location())
                                .map(means -> {
                                    Optional<Gauge> known = defined.stream()
                                            .filter(gauge -> gauge.means().equals(means))
                                            .findFirst();
                                    Map<Statistic, Heading> columns = new EnumMap<>(Statistic.class);
                                    known.ifPresent(gauge -> columns.putAll(gauge.columns()));
                                    sensor.columns()
                                            .forEach((statistic, name) -> ColumnLookup.find(
                                                            headings, name, file, sensor.location())
                                                    .ifPresentOrElse(heading -> columns.put(statistic, heading), () -> {
                                                        if (!described) {
                                                            throw ColumnLookup.missing(
                                                                    headings, name, file, sensor.location());
                                                        }
                                                    }));
                                    return new Gauge(
                                            sensor.column(),
                                            sensor.measures(),
                                            sensor.heightM(),
                                            sensor.boomDeg() != null
                                                    ? sensor.boomDeg()
                                                    : known.map(Gauge::boomDeg).orElse(null),
                                            columns,
                                            sensor.unit(),
                                            sensor.period(),
                                            Gauge.Basis.PROJECT,
                                            sensor.location());
                                }))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        problems.throwIfAny();
        return gauges;
    }

    /** The sensors of a file that must describe itself. Throws if that would take a guess at a wind speed. */
    static List<Gauge> unlisted(List<Trace> traces, DataFile file, Findings findings) {
        List<Gauge> shown = Gauge.shownBy(traces, file.at(0));
        List<Gauge> winds = shown.stream()
                .filter(gauge -> gauge.isWind() && gauge.heightM() != null)
                .toList();
        boolean byName = shown.stream().noneMatch(gauge -> gauge.basis() == Gauge.Basis.FORMAT);
        if (byName && (winds.isEmpty() || winds.stream().anyMatch(gauge -> gauge.basis() == Gauge.Basis.GUESS))) {
            throw new InputException(
                    "The project does not say what the columns of " + file.name() + " measure, and at which heights: "
                            + Words.list(traces.stream()
                                    .map(trace -> trace.heading().text())
                                    .filter(text -> !text.isEmpty())
                                    .toList())
                            + ".",
                    "Add sensors, each like {column: WS80, measures: speed, height_m: 80}; windlass init drafts them. A ready wind climate needs height_m instead.");
        }
        List<Gauge> taken = new ArrayList<>();
        for (Gauge gauge : shown) {
            boolean othersHaveHeights =
                    shown.stream().anyMatch(other -> other.measures() == gauge.measures() && other.heightM() != null);
            Double heightM = gauge.heightM();
            if (heightM != null
                    && gauge.basis() == Gauge.Basis.GUESS
                    && shown.stream()
                            .anyMatch(other ->
                                    other.measures() == gauge.measures() && other.basis() == Gauge.Basis.NAME)) {
                continue;
            }
            if (heightM == null && (gauge.isWind() || othersHaveHeights)) {
                findings.warning(gauge.name() + " has no height, so it is left out. To use it, list the sensors.");
                continue;
            }
            if (heightM == null) {
                heightM = gauge.measures() == Quantity.DIRECTION
                        ? winds.stream()
                                .mapToDouble(wind -> requireNonNull(wind.heightM()))
                                .max()
                                .orElse(Gauge.SCREEN_HEIGHT_M)
                        : Gauge.SCREEN_HEIGHT_M;
                findings.assumption(
                        gauge.name() + " has no height, and is taken to be at " + Words.plain(heightM) + " m.");
            }
            // A letter in a name is too little to take a cup's records away on.
            taken.add(gauge.at(heightM, byName ? null : gauge.boomDeg()));
        }
        if (byName) {
            findings.warning("The project lists no sensors, so they are taken from the columns' names: "
                    + taken.stream()
                            .map(gauge -> gauge.name() + " as " + Words.keyword(gauge.measures()) + " at "
                                    + Words.plain(requireNonNull(gauge.heightM())) + " m")
                            .collect(joining(", "))
                    + ". List them under sensors to confirm or change that.");
        }
        return taken;
    }
}
