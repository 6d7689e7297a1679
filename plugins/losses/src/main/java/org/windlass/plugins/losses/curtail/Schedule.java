package org.windlass.plugins.losses.curtail;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.loss.Plant;
import org.windlass.api.loss.Weather;
import org.windlass.api.wind.TimeAxis;
import org.windlass.plugins.losses.Needs;

/** The keys that say on which days and at which hours a rule holds, on the project's clock. */
public record Schedule(
        @Option(doc = "The first day of each year on which the rule holds, such as 04-01. It needs last_day.") @Nullable
        MonthDay firstDay,

        @Option(doc = "The last day of each year on which the rule holds, such as 10-31. It may lie after New Year.")
        @Nullable
        MonthDay lastDay,

        @Option(
                doc =
                        "The days of the week on which the rule holds. Without it, all. Hours that cross midnight belong to the day on which they start.")
        @Nullable
        List<DayOfWeek> weekdays,

        @Option(
                doc =
                        "The time of day at which the rule starts to hold, in the project's time_zone. It needs until_time.")
        @Nullable
        LocalTime fromTime,

        @Option(doc = "The time of day at which the rule ends, in the project's time_zone. It may lie after midnight.")
        @Nullable
        LocalTime untilTime) {
    static final Schedule ALWAYS = new Schedule(null, null, null, null, null);

    public Schedule {
        if ((firstDay == null) != (lastDay == null)) {
            throw new InputException("Only one of first_day and last_day is given.", "Give both.");
        }
        if ((fromTime == null) != (untilTime == null)) {
            throw new InputException("Only one of from_time and until_time is given.", "Give both.");
        }
        if (fromTime != null && fromTime.equals(untilTime)) {
            throw new InputException(
                    "from_time and until_time are the same.", "Correct one, or remove both to mean the whole day.");
        }
        if (weekdays != null && weekdays.isEmpty()) {
            throw new InputException("The list of weekdays is empty.", "Name some, or remove it to mean all.");
        }
    }

    void check(Plant plant, Findings findings) {
        if (!equals(ALWAYS)) {
            Needs.records(plant, "A rule by date or hour");
        }
        if (fromTime != null) {
            doubtClock(plant, findings);
        }
    }

    static void doubtClock(Plant plant, Findings findings) {
        if (!plant.clockIsStated()) {
            findings.warning("The hours of curtailment are taken on the mast's clock, "
                    + plant.clock().getId().replaceFirst("^Z$", "UTC")
                    + ". A permit usually means the local one. Give the project a time_zone.");
        }
    }

    /** Whether a day lies in a range of each year, ends included. */
    static boolean within(LocalDate date, MonthDay first, MonthDay last) {
        MonthDay day = MonthDay.from(date);
        return first.isAfter(last)
                ? !day.isBefore(first) || !day.isAfter(last)
                : !day.isBefore(first) && !day.isAfter(last);
    }

    Spans spans(TimeAxis time, ZoneId clock) {
        return Spans.of(Spans.days(time)
                        .filter(day -> firstDay == null || lastDay == null || within(day, firstDay, lastDay))
                        .map(day -> Spans.between(day, LocalTime.MIDNIGHT, LocalTime.MIDNIGHT, clock)))
                .and(Spans.of(Spans.days(time)
                        .filter(day -> weekdays == null || weekdays.contains(day.getDayOfWeek()))
                        .map(day -> Spans.between(
                                day,
                                requireNonNullElse(fromTime, LocalTime.MIDNIGHT),
                                requireNonNullElse(untilTime, LocalTime.MIDNIGHT),
                                clock))));
    }

    /** All of them if it has no key. */
    BitSet cases(Weather weather, ZoneId clock) {
        if (equals(ALWAYS)) {
            BitSet all = new BitSet();
            all.set(0, weather.weights().size());
            return all;
        }
        TimeAxis time = weather.time().orElseThrow();
        return spans(time, clock).records(time, 1);
    }
}
