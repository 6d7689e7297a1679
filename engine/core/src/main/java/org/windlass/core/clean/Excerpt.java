package org.windlass.core.clean;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.results.Stage;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;
import org.windlass.core.cache.Stages;
import org.windlass.core.cache.Step;
import org.windlass.core.journal.Journal;
import org.windlass.io.text.Stamps;

/** A mast as if it had been lower, or had stood for one year alone. The two keys are those of {@link Use}. */
public record Excerpt(
        Cleaned mast, @Nullable String heightM, @Nullable String year, Location askedAt) implements Step<Cleaned> {
    /** A campaign that falls this much short of a year still counts as one. */
    private static final int SHORT_DAYS = 15;

    private static final double SAME_HEIGHT_M = 0.05;

    /** The number of spans of twelve months from its first speed to its last. */
    public static int wholeYears(Series series) {
        IntSummaryStatistics measured = measured(series);
        return (int) ChronoUnit.YEARS.between(
                at(series.time(), measured.getMin()),
                at(series.time(), measured.getMax() + 1).plusDays(SHORT_DAYS));
    }

    @Override
    public Cleaned compute(Journal journal, Stages stages) {
        Findings findings = journal.at(Stage.CLEAN);
        Cleaned part = year == null ? mast : oneYear(year, findings);
        Series series = part.station().series();
        if (series.heightsM(Quantity.SPEED).isEmpty()) {
            throw new InputException(
                    askedAt,
                    mast.station().name() + " has no wind speed in that year.",
                    "Choose another with use.year.");
        }
        return new Cleaned(
                        part.station().with(heightM == null ? series : lowered(series, heightM, findings)),
                        part.marks())
                .at(Stages.NOWHERE);
    }

    private Cleaned oneYear(String wanted, Findings findings) {
        Series series = mast.station().series();
        TimeAxis time = series.time();
        int years = Math.max(1, wholeYears(series));
        int number = wanted.equalsIgnoreCase("last") ? years : Math.min(years, Integer.parseInt(wanted));
        OffsetDateTime start = at(time, measured(series).getMin());
        int from = time.indexFrom(start.plusYears(number - 1).toEpochSecond());
        int until = time.indexFrom(start.plusYears(number).toEpochSecond());
        TimeAxis axis = new TimeAxis(time.startS(from), time.stepS(), until - from);
        findings.info("As use.year asks, only its year " + number + " of " + years + " is used: " + Stamps.span(axis)
                + ". The recovery is that of all its records.");
        return new Cleaned(
                mast.station()
                        .with(new Series(
                                axis,
                                series.channels().stream()
                                        .map(channel -> channel.map(
                                                values -> Column.generate(axis.size(), i -> values.get(from + i))))
                                        .toList())),
                mast.marks().stream()
                        .map(mark -> mark.on(mark.records().get(from, until)))
                        .toList());
    }

    /** Vanes stay, since many masts have one at the top alone. */
    private Series lowered(Series series, String wanted, Findings findings) {
        List<Double> heightsM = series.heightsM(Quantity.SPEED);
        double topM = switch (wanted.toLowerCase(Locale.ROOT)) {
            case "top" -> Collections.max(heightsM);
            case "lowest" -> Collections.min(heightsM);
            default -> Double.parseDouble(wanted) + SAME_HEIGHT_M;
        };
        List<Double> keptM = heightsM.stream().filter(cupM -> cupM <= topM).toList();
        if (keptM.isEmpty()) {
            throw new InputException(
                    askedAt,
                    mast.station().name() + " measures no wind at or below " + wanted + " m.",
                    "Its cups are at "
                            + Words.list(heightsM.stream().map(Words::plain).toList())
                            + " m. Raise use.height_m, or name another mast with use.mast.");
        }
        findings.info("As use.height_m asks, no cup above " + Words.plain(Collections.max(keptM)) + " m is used.");
        return new Series(
                series.time(),
                series.channels().stream()
                        .filter(channel -> channel.measures() != Quantity.SPEED || channel.heightM() <= topM)
                        .toList());
    }

    /** The numbers of the records that have any speed. */
    private static IntSummaryStatistics measured(Series series) {
        return series.channels(Quantity.SPEED).stream()
                .flatMapToInt(cup -> IntStream.range(0, series.time().size()).filter(cup.values()::has))
                .summaryStatistics();
    }

    private static OffsetDateTime at(TimeAxis time, int record) {
        return Instant.ofEpochSecond(time.startS(record)).atOffset(ZoneOffset.UTC);
    }
}
