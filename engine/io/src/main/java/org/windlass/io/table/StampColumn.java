package org.windlass.io.table;

import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.read.Clock;

/** Reads a table's time stamps into UTC. */
final class StampColumn {
    private final Cells cells;
    private final int[] rows;
    private final TimeColumns source;
    private final int[] dates;
    private final int[] seconds;
    private final int[] offsets;
    private final StampSpellings spellings;
    private int firstUnordered = -1;
    private boolean dotted;

    /** The first date that is in order, and would be another with its day and month swapped. */
    private int firstSwappable = -1;

    /** Whether the dates that are in order are just those with a day up to 12, as a spreadsheet of another locale leaves them. */
    private boolean splitAtTwelve = true;

    private StampColumn(Cells cells, int[] rows, TimeColumns source) {
        this.cells = cells;
        this.rows = rows;
        this.source = source;
        dates = new int[rows.length];
        seconds = new int[rows.length];
        offsets = new int[rows.length];
        spellings = new StampSpellings(cells, rows, source);
    }

    static Column read(Cells cells, int[] rows, TimeColumns source, Clock clock, Location header) {
        StampColumn column = new StampColumn(cells, rows, source);
        // A missing zone shows in the first row, which spares a long file the rest.
        column.parse(1);
        if (column.offsets[0] == StampParser.NO_OFFSET
                && StatedZone.settle(source.columns(), clock.zone(), header) == null) {
            throw column.noZone(0);
        }
        column.parse(rows.length);
        boolean needsZone = Arrays.stream(column.offsets).anyMatch(offset -> offset == StampParser.NO_OFFSET);
        return column.toUtc(
                column.order(clock.dateOrder()),
                needsZone ? StatedZone.settle(source.columns(), clock.zone(), header) : null);
    }

    static InputException notAStamp(Location location, String cell) {
        return new InputException(
                location,
                Words.quote(cell) + " is not a date and time.",
                "Write it like 2024-01-31 23:50. If the line is no record, such as a row of totals, delete it.");
    }

    private void parse(int count) {
        StampParser parser = new StampParser();
        int only = source.columns().size() == 1 ? source.columns().get(0).index() : -1;
        for (int i = 0; i < count; i++) {
            boolean parsed =
                    only >= 0 && parser.parse(cells.bytes(), cells.from(rows[i], only), cells.until(rows[i], only));
            if (!parsed) {
                byte[] joined = text(i).getBytes(StandardCharsets.UTF_8);
                if (!parser.parse(joined, 0, joined.length)) {
                    throw notAStamp(cells.at(rows[i]), text(i));
                }
            }
            if (parser.ordered) {
                parser.date[0] = DateOrders.fullYear(parser.date[0]);
            }
            if (!parser.ordered && firstUnordered < 0) {
                firstUnordered = i;
                dotted = parser.dotted;
            }
            splitAtTwelve &= parser.ordered ? parser.date[2] <= 12 : Math.max(parser.date[0], parser.date[1]) > 12;
            if (parser.ordered && firstSwappable < 0 && parser.date[1] != parser.date[2]) {
                firstSwappable = i;
            }
            dates[i] = DateOrders.pack(parser.date);
            seconds[i] = parser.secondOfDay;
            offsets[i] = parser.offsetS;
        }
    }

    private String text(int i) {
        return spellings.text(rows[i]);
    }

    private Clock.DateOrder order(Clock.@Nullable DateOrder given) {
        if (firstUnordered < 0 || source.yearFirst()) {
            return Clock.DateOrder.YEAR_FIRST;
        }
        if (splitAtTwelve && firstSwappable >= 0) {
            throw new InputException(
                    cells.at(rows[firstSwappable]),
                    "The days up to 12 are dates such as " + Words.quote(text(firstSwappable))
                            + ", and the others text such as " + Words.quote(text(firstUnordered))
                            + ". A spreadsheet leaves that when it has swapped day and month.",
                    "Use the logger's own file, or import it again with the right order of dates.");
        }
        if (given != null) {
            return given;
        }
        List<Clock.DateOrder> orders = DateOrders.possible(dates, dotted);
        if (orders.size() > 1 && DateOrders.epochDay(dates[firstUnordered], orders.get(0)) != DateOrders.NO_DAY) {
            throw new InputException(
                    cells.at(rows[firstUnordered]),
                    "Dates such as " + Words.quote(text(firstUnordered))
                            + " are ambiguous: the file does not show which number is the day.",
                    "Add "
                            + orders.stream()
                                    .map(order -> "date_order: " + Words.keyword(order))
                                    .collect(joining(" or "))
                            + " beside the file's name in the project.");
        }
        return orders.get(0);
    }

    private Column toUtc(Clock.DateOrder order, @Nullable ZoneId zone) {
        double[] stamps = new double[rows.length];
        ZoneRules rules = zone == null ? null : zone.getRules();
        int fixedS = rules != null && rules.isFixedOffset()
                ? rules.getOffset(Instant.EPOCH).getTotalSeconds()
                : StampParser.NO_OFFSET;
        int last = rows.length - 1;
        boolean newestFirst = localS(0, order) > localS(last, order);
        int day = 0;
        for (int n = 0; n <= last; n++) {
            int i = newestFirst ? last - n : n;
            int before = newestFirst ? i + 1 : i - 1;
            if (n == 0 || dates[i] != dates[before]) {
                day = DateOrders.epochDay(dates[i], order);
            }
            if (day == DateOrders.NO_DAY) {
                throw new InputException(
                        cells.at(rows[i]),
                        "There is no such date as " + Words.quote(text(i))
                                + (dates[i] < 0 ? "." : ", read " + Words.keyword(order) + "."),
                        "Correct the date, and write all dates in one order.");
            }
            long localS = (long) day * StampParser.DAY_S + seconds[i];
            int offsetS = offsets[i] != StampParser.NO_OFFSET ? offsets[i] : fixedS;
            if (offsetS != StampParser.NO_OFFSET) {
                stamps[i] = (double) (localS - offsetS);
            } else if (rules == null) {
                throw noZone(i);
            } else {
                stamps[i] = (double) inZone(rules, localS, i, n == 0 ? Double.NEGATIVE_INFINITY : stamps[before]);
            }
        }
        return Column.of(stamps);
    }

    private InputException noZone(int i) {
        return new InputException(
                cells.at(rows[i]),
                "The stamp " + Words.quote(text(i)) + " does not say in which time zone it is.",
                "Add time_zone beside the file's name in the project: UTC, an offset such as +01:00, or a zone such as Europe/Berlin.");
    }

    private long localS(int i, Clock.DateOrder order) {
        return (long) DateOrders.epochDay(dates[i], order) * StampParser.DAY_S + seconds[i];
    }

    /** An hour that the clock shows twice is the second one once the stamps have stopped rising. */
    private long inZone(ZoneRules rules, long localS, int i, double previousS) {
        List<ZoneOffset> valid = rules.getValidOffsets(LocalDateTime.ofEpochSecond(localS, 0, ZoneOffset.UTC));
        if (valid.isEmpty()) {
            throw new InputException(
                    cells.at(rows[i]),
                    Words.quote(text(i))
                            + " does not exist in that time_zone: its clocks skip this hour for summer time.",
                    "Most loggers keep standard time all year. Give time_zone as a fixed offset, such as +01:00.");
        }
        long earlierS = localS - valid.get(0).getTotalSeconds();
        return earlierS > previousS
                ? earlierS
                : localS - valid.get(valid.size() - 1).getTotalSeconds();
    }
}
