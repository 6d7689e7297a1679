package org.windlass.api.read;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.site.LatLon;

/**
 * One file of a series: its rows in their own order, with gaps and repeats as they are, and what the file says of them.
 *
 * <p>If no trace has a meaning, the host goes by the project's sensors, or else by the columns' names. It also converts
 * units, and takes codes such as −999 as missing.
 */
public final class Recording {
    private final List<Trace> traces;
    private final Column lines;
    private final Function<Clock, Column> stampsByClock;
    private @Nullable ZoneId zone;
    private Clock.@Nullable DateOrder dateOrder;
    private @Nullable Stamp stamps;
    private @Nullable LatLon place;
    private int nodes = 1;

    private Recording(List<Trace> traces, Column lines, Function<Clock, Column> stampsByClock) {
        this.traces = List.copyOf(traces);
        this.lines = lines;
        this.stampsByClock = stampsByClock;
    }

    /** Rows whose stamps the host finds in the table. */
    public static Recording of(DataTable table, List<Trace> traces) {
        return of(table, List.of(), traces);
    }

    /** Rows whose stamps are in these columns, unless the project names others. */
    public static Recording of(DataTable table, List<String> timeColumns, List<Trace> traces) {
        return new Recording(
                traces,
                Column.generate(table.rows(), row -> table.at(row).line()),
                clock -> table.stampsS(clock.columns().isEmpty() ? clock.withColumns(timeColumns) : clock));
    }

    /** Rows of a format without lines, with their stamps in seconds since 1970-01-01 UTC. */
    public static Recording of(Column stampsS, List<Trace> traces) {
        return new Recording(traces, Column.constant(stampsS.size(), 0), unused -> stampsS);
    }

    /** With the zone that the file states. The project must not contradict it. */
    public Recording inZone(ZoneId stated) {
        return with(copy -> copy.zone = stated);
    }

    /** With the order of dates that the format defines. The project may choose another. */
    public Recording dated(Clock.DateOrder order) {
        return with(copy -> copy.dateOrder = order);
    }

    /** With the moment that the file's stamps mark. The project must not contradict it. */
    public Recording stamped(Stamp stated) {
        return with(copy -> copy.stamps = stated);
    }

    /** With the place that the records hold for. */
    public Recording at(LatLon stated) {
        return with(copy -> copy.place = stated);
    }

    /** With the number of places in the file, where it is a grid. */
    public Recording amongNodes(int count) {
        return with(copy -> copy.nodes = count);
    }

    private Recording with(Consumer<Recording> change) {
        Recording copy = new Recording(traces, lines, stampsByClock);
        copy.zone = zone;
        copy.dateOrder = dateOrder;
        copy.stamps = stamps;
        copy.place = place;
        copy.nodes = nodes;
        change.accept(copy);
        return copy;
    }

    public List<Trace> traces() {
        return traces;
    }

    /** Each row's line in the file, or 0. */
    public Column lines() {
        return lines;
    }

    public Optional<ZoneId> zone() {
        return Optional.ofNullable(zone);
    }

    public Optional<Stamp> stamps() {
        return Optional.ofNullable(stamps);
    }

    public Optional<LatLon> place() {
        return Optional.ofNullable(place);
    }

    public int nodes() {
        return nodes;
    }

    /** Each row's stamp in seconds since 1970-01-01 UTC. The file's zone goes before the project's, and its order of dates after. */
    public Column stampsS(Clock project) {
        return stampsByClock.apply(new Clock(
                zone != null ? zone : project.zone(),
                project.dateOrder() != null ? project.dateOrder() : dateOrder,
                project.columns()));
    }
}
