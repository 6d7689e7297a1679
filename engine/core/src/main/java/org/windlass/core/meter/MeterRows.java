package org.windlass.core.meter;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.Clock;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.Period;
import org.windlass.api.read.Stamp;
import org.windlass.core.project.Metered;

/**
 * The times of a meter file's rows.
 *
 * @param months in which each row starts; null for a row outside the period
 * @param monthsARow 1 or 12, or 0 for rows of {@code stepS}
 */
record MeterRows(List<@Nullable YearMonth> months, int monthsARow, long stepS) {
    private static final int DAY_S = 86_400;
    private static final int GREATEST_OFFSET_S = 14 * 3600;

    static MeterRows of(DataTable table, Metered keys) {
        ZoneId zone = requireNonNullElse(keys.timeZone(), ZoneOffset.UTC);
        Optional<MonthLabels> labels = MonthLabels.of(table, keys.timeColumns());
        OptionalInt repeated = labels.map(MonthLabels::repeated).orElse(OptionalInt.empty());
        if (labels.isPresent() && repeated.isEmpty()) {
            List<@Nullable YearMonth> kept = new ArrayList<>();
            labels.get()
                    .firsts()
                    .forEach(first -> kept.add(within(keys.period(), startS(first, zone), zone) ? first : null));
            return new MeterRows(kept, labels.get().monthsARow(), 0);
        }
        // A month's name may stand beside the stamps of its days.
        Problems problems = new Problems();
        Column stampsS = problems.attempt(() -> table.stampsS(new Clock(zone, keys.dateOrder(), keys.timeColumns())))
                .orElseThrow(() -> repeated.isPresent()
                                && problems.all().stream()
                                        .allMatch(fault -> table.header().equals(fault.location()))
                        ? new InputException(
                                table.at(repeated.getAsInt()),
                                "The row is for the same month or year as an earlier one.",
                                "Give each month one row, and each turbine a column of its own.")
                        : new InputException(problems.all()));
        long stepS = stepS(stampsS, table);
        int monthsARow = stepS >= 365 * DAY_S - 3600 ? 12 : stepS >= 28 * DAY_S - 3600 ? 1 : 0;
        if (stepS > (monthsARow == 12 ? 366 : monthsARow == 1 ? 31 : 1) * DAY_S + 3600) {
            throw new InputException(
                    table.header(),
                    "The rows are " + Math.round((double) stepS / DAY_S) + " days apart.",
                    "Give a row for each year, month, day or shorter interval.");
        }
        boolean ends = keys.stamps() == Stamp.END;
        Map<Object, Integer> seen = new HashMap<>();
        List<@Nullable YearMonth> months = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            long stampS = (long) stampsS.get(row);
            YearMonth month = monthOf(stampS - (ends ? 1 : 0), zone);
            if (monthsARow > 0
                    && keys.timeZone() == null
                    && !ends
                    && stampS % 1800 == 0
                    && !monthOf(stampS + GREATEST_OFFSET_S, zone).equals(month)) {
                throw new InputException(
                        table.at(row),
                        "In UTC the stamp lies in the last hours of " + month
                                + ", so it may mean that month or the next.",
                        "Give metered its time_zone.");
            }
            // A year that is stamped 31 December ends then, but an operating year may start on the first of any month.
            boolean closesYear = ends
                    || (keys.stamps() == null
                            && month.getMonthValue() == 12
                            && !monthOf(stampS + DAY_S, zone).equals(month));
            YearMonth first = monthsARow == 12 && closesYear ? month.minusMonths(11) : month;
            Integer earlier = seen.putIfAbsent(monthsARow > 0 ? first : Long.valueOf(stampS), row);
            if (earlier != null) {
                throw new InputException(
                        table.at(row),
                        "The row is for the same time as that at " + table.at(earlier) + ".",
                        "Keep one of them, and give each turbine a column of its own. If the clock follows summer time, give its time_zone.");
            }
            long startS = monthsARow > 0 ? startS(first, zone) : stampS - (ends ? stepS : 0);
            months.add(within(keys.period(), startS, zone) ? first : null);
        }
        return new MeterRows(months, monthsARow, stepS);
    }

    /** The length of a row that starts in a month. */
    double hours(YearMonth month) {
        return monthsARow == 0
                ? stepS / 3600.0
                : 24.0
                        * ChronoUnit.DAYS.between(
                                month.atDay(1), month.plusMonths(monthsARow).atDay(1));
    }

    private static long startS(YearMonth month, ZoneId zone) {
        return month.atDay(1).atStartOfDay(zone).toEpochSecond();
    }

    private static boolean within(@Nullable Period period, long startS, ZoneId zone) {
        return period == null || (startS >= period.fromS(zone) && startS < period.untilS(zone));
    }

    /** The middle one of the gaps. */
    private static long stepS(Column stampsS, DataTable table) {
        double[] rising = stampsS.present().distinct().sorted().toArray();
        if (rising.length < 2) {
            throw new InputException(
                    table.header(),
                    "The file has under two times, so the length of its rows is unknown.",
                    "Give two rows or more.");
        }
        double[] gapsS = IntStream.range(1, rising.length)
                .mapToDouble(i -> rising[i] - rising[i - 1])
                .sorted()
                .toArray();
        long stepS = (long) gapsS[(gapsS.length - 1) / 2];
        if (gapsS[0] < 0.85 * stepS) {
            throw new InputException(
                    table.header(),
                    "The rows are not all of one length: most are " + Words.plain(stepS / 3600.0)
                            + " hours apart, but some only " + Words.plain(gapsS[0] / 3600) + ".",
                    "Sum them to one step, such as months.");
        }
        return stepS;
    }

    private static YearMonth monthOf(long epochS, ZoneId zone) {
        return YearMonth.from(LocalDate.ofInstant(Instant.ofEpochSecond(epochS), zone));
    }
}
