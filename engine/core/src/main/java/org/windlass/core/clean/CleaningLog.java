package org.windlass.core.clean;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.Clock;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.Heading;
import org.windlass.api.read.Stamp;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Series;
import org.windlass.core.read.Station;
import org.windlass.core.series.SensorNames;
import org.windlass.core.series.Window;

/**
 * A table of periods to leave out, as brightwind, Windographer and Windlass itself write them.
 *
 * @param ofIntervals whether its times are the edges of intervals, as in Windlass's flags, and not the logger's stamps
 */
public record CleaningLog(String name, List<Entry> entries, boolean ofIntervals) {
    private static final List<String> SENSOR = List.of("sensor", "sensors", "data column", "column", "channel");
    private static final List<String> FROM = List.of("start", "start date", "start time", "from", "date from", "begin");
    private static final List<String> UNTIL =
            List.of("stop", "stop date", "stop time", "end", "end date", "end time", "until", "to", "date to");
    private static final List<String> REASON = List.of("reason", "flag name", "flag", "fault", "comment", "note");
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d\\d?:\\d\\d(:\\d\\d([.,]\\d+)?)?\\s*([ap]\\.?m\\.?)?");
    private static final Pattern DATE_ALONE = Pattern.compile("\\d{8}|\\w+[-/. ]\\w+,?[-/. ]\\w+");
    private static final int MOST_ENTRIES = 500_000;
    private static final int MOST_REASONS = 30;

    /** One line, with its times in seconds since 1970-01-01 UTC. */
    public record Entry(String sensor, long fromS, long untilS, String reason) {}

    /** Whether one of the file's first lines names a log's columns. */
    public static boolean isOne(DataFile file) {
        return file.head()
                .lines()
                .limit(20)
                .map(line -> Stream.of(line.split("[,;\t|]", 50))
                        .map(cell -> new Heading(0, cell.strip(), ""))
                        .toList())
                .anyMatch(headings -> Stream.of(SENSOR, FROM, UNTIL)
                        .allMatch(names -> column(headings, names).isPresent()));
    }

    /** An empty start or stop is open, and a stop without a time includes its day. */
    public static CleaningLog read(DataFile file, Clock clock) {
        DataTable table = file.table(heading ->
                Stream.of(SENSOR, FROM, UNTIL, REASON).flatMap(List::stream).anyMatch(heading::isNamed));
        if (table.rows() > MOST_ENTRIES) {
            throw new InputException(
                    table.header(),
                    "The log is past the limit of " + MOST_ENTRIES + " lines.",
                    "Join neighbouring periods.");
        }
        List<String> sensors = table.texts(required(table, SENSOR));
        long[] fromS = timesS(table, required(table, FROM), clock, false);
        long[] untilS = timesS(table, required(table, UNTIL), clock, true);
        List<String> reasons =
                column(table.headings(), REASON).map(table::texts).orElse(Collections.nCopies(table.rows(), ""));
        Problems problems = new Problems();
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            if (sensors.get(row).isEmpty() || untilS[row] < fromS[row]) {
                problems.add(
                        table.at(row),
                        sensors.get(row).isEmpty() ? "The line names no sensor." : "The period ends before it begins.",
                        "Give a sensor or All, a start, and a later stop.");
            }
            entries.add(new Entry(sensors.get(row), fromS[row], untilS[row], reasons.get(row)));
        }
        problems.throwIfAny();
        return new CleaningLog(
                file.name(),
                entries,
                table.headings().stream()
                                .map(Heading::text)
                                .toList()
                                .equals(List.of("sensor", "from", "until", "reason"))
                        && table.texts(required(table, FROM)).stream().allMatch(cell -> cell.endsWith("Z")));
    }

    /** A name means the sensor of that name; else All, a pattern, or the start of several names, such as Spd. */
    public static List<Channel> sensors(String name, Series series) {
        List<Channel> named = series.channels().stream()
                .filter(channel ->
                        SensorNames.isOf(name.equalsIgnoreCase("all") ? "*" : name.replaceFirst("^'", ""), channel))
                .toList();
        // WS10 is not the start of WS100.
        return !named.isEmpty() || name.matches("(?s).*\\d")
                ? named
                : series.channels().stream()
                        .filter(channel -> SensorNames.isOf(name + "*", channel))
                        .toList();
    }

    /** One mark for each sensor and reason. A record is taken if its stamp, or any part of its interval, lies in a period. */
    List<Mark> marks(Station.Measured station, Findings findings) {
        Series series = station.series();
        Map<String, List<Channel>> meant = new LinkedHashMap<>();
        Map<List<String>, Mark> marks = new LinkedHashMap<>();
        boolean byReason = entries.stream().map(Entry::reason).distinct().count() <= MOST_REASONS;
        for (Entry entry : entries) {
            Window window = Window.touching(
                    Math.max(entry.fromS(), series.time().firstS())
                            - (station.stamps() == Stamp.END && !ofIntervals ? 1 : 0),
                    Math.max(entry.untilS(), entry.fromS() + 1),
                    series.time());
            String reason = "cleaning log" + (byReason && !entry.reason().isEmpty() ? ", " + entry.reason() : "");
            for (Channel channel : meant.computeIfAbsent(entry.sensor(), sensor -> sensors(sensor, series))) {
                marks.computeIfAbsent(
                                List.of(channel.name(), reason),
                                unused ->
                                        new Mark(channel.name(), FlaggedPeriod.Kind.CLEANING_LOG, reason, new BitSet()))
                        .records()
                        .set(window.from(), Math.max(window.from(), window.until()));
            }
        }
        meant.forEach((sensor, channels) -> {
            if (channels.stream().anyMatch(channel -> !channel.name().equalsIgnoreCase(sensor))) {
                findings.info("In " + name + ", " + sensor + " stands for "
                        + Words.list(channels.stream().map(Channel::name).toList()) + ".");
            }
        });
        // Spd80mNStd is a column of Spd80mN, and goes with it.
        List<String> unknown = meant.entrySet().stream()
                .filter(entry -> entry.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .filter(sensor -> series.channels().stream()
                        .noneMatch(channel -> sensor.startsWith(channel.name())
                                && sensor.substring(channel.name().length()).matches("(?i)[ _]?(sd|std|min|max)")))
                .toList();
        if (!unknown.isEmpty()) {
            findings.warning(name + " names sensors that are not read, so those lines have no effect: "
                    + Words.list(unknown) + ".");
        }
        if (!entries.isEmpty()
                && marks.values().stream().allMatch(mark -> mark.records().isEmpty())) {
            findings.warning(name + " takes no record of this series. Check that it is this mast's log.");
        }
        return List.copyOf(marks.values());
    }

    /** The time of day may stand in the next column. */
    private static long[] timesS(DataTable table, Heading column, Clock clock, boolean isStop) {
        List<String> cells = table.texts(column);
        List<Heading> columns = table.headings().stream()
                .filter(heading -> heading.equals(column)
                        || (heading.index() == column.index() + 1
                                && table.texts(heading).stream().anyMatch(CLOCK.asMatchPredicate())))
                .toList();
        List<String> clocks = table.texts(columns.get(columns.size() - 1));
        PrimitiveIterator.OfDouble stampsS = table.rowsWhere(
                        row -> !cells.get(row).isEmpty())
                .stampsS(clock.withColumns(columns.stream().map(Heading::text).toList()))
                .present()
                .iterator();
        long[] timesS = new long[cells.size()];
        for (int row = 0; row < timesS.length; row++) {
            boolean wholeDay = isStop
                    && !clocks.get(row).contains(":")
                    && DATE_ALONE.matcher(cells.get(row)).matches();
            timesS[row] = cells.get(row).isEmpty()
                    ? (isStop ? Long.MAX_VALUE : Long.MIN_VALUE)
                    : Math.round(stampsS.nextDouble()) + (wholeDay ? 86_400 : 0);
        }
        return timesS;
    }

    private static Heading required(DataTable table, List<String> names) {
        return column(table.headings(), names)
                .orElseThrow(() -> new InputException(
                        table.header(),
                        "The cleaning log has no column " + names.get(0) + ".",
                        "Name its columns sensor, start, stop and reason."));
    }

    private static Optional<Heading> column(List<Heading> headings, List<String> names) {
        return names.stream()
                .flatMap(name -> headings.stream().filter(heading -> heading.isNamed(name)))
                .findFirst();
    }
}
