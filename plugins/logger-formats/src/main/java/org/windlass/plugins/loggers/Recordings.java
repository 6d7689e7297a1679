package org.windlass.plugins.loggers;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.Heading;
import org.windlass.api.read.Recording;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.Stamp;
import org.windlass.api.read.Trace;
import org.windlass.api.site.LatLon;
import org.windlass.api.wind.Quantity;

/** Steps that the readers share. */
final class Recordings {
    private Recordings() {}

    /** With the stamps in the first column of one of these names; if there is none, the host looks for them. */
    static Recording of(DataTable table, List<Trace> traces, String... timeNames) {
        return Recording.of(
                table,
                Arrays.stream(timeNames)
                        .flatMap(name -> column(table, name).stream())
                        .limit(1)
                        .map(Heading::text)
                        .toList(),
                traces);
    }

    static Optional<Heading> column(DataTable table, String name) {
        return table.headings().stream()
                .filter(heading -> heading.isNamed(name))
                .findFirst();
    }

    /** Adds what a file states, as far as it does. */
    static Recording stating(
            Recording recording, Optional<ZoneOffset> zone, Optional<LatLon> place, Optional<Stamp> moment) {
        Recording zoned = zone.map(recording::inZone).orElse(recording);
        Recording placed = place.map(zoned::at).orElse(zoned);
        return moment.map(placed::stamped).orElse(placed);
    }

    /** The moment that a maker's stamps mark by custom. The file does not say it, so the project goes first. */
    static Optional<Stamp> customary(Stamp moment, String device, SeriesReader.Request request, Findings findings) {
        if (request.stamps() != null) {
            return Optional.empty();
        }
        findings.assumption("The time stamps of " + device + " are taken to mark the " + Words.keyword(moment)
                + " of each interval. The file does not say so; if they do not, set stamps in the project.");
        return Optional.of(moment);
    }

    /** Refuses a table in which the format's own names give no wind speed, unless the project names the columns. */
    static void requireSpeed(DataTable table, List<Trace> traces, SeriesReader.Request request, String example) {
        if (request.columns().isEmpty()
                && traces.stream()
                        .map(Trace::meaning)
                        .noneMatch(meaning -> meaning != null && meaning.measures() == Quantity.SPEED)) {
            throw new InputException(
                    table.header(),
                    "No column has the name that this format gives to a mean wind speed, such as "
                            + Words.quote(example) + ".",
                    "Export the file again with its own column names, or describe its columns under sensors.");
        }
    }

    /** The same trace, with gaps in the rows that are not kept. */
    static Trace keeping(Trace trace, Supplier<IntPredicate> rows) {
        return new Trace(trace.heading(), () -> trace.values().get().where(rows.get()), trace.meaning());
    }
}
