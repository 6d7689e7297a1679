package org.windlass.core.clean;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.Period;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.core.project.Exclusion;
import org.windlass.core.series.SensorNames;
import org.windlass.core.series.Window;

/** Turns the project's own exclusions into marks. */
final class Exclusions {
    private Exclusions() {}

    /** Sectors go by the nearest vane that has a value in the series. */
    static List<Mark> marks(Exclusion exclusion, Series series, ZoneId zone, Findings findings) {
        List<Channel> channels = exclusion.sensors().isEmpty()
                ? series.channels()
                : exclusion.sensors().stream()
                        .flatMap(name -> SensorNames.find(name, series, exclusion.location()).stream())
                        .toList();
        Exclusion.Arc sector = exclusion.sector();
        if (sector != null && series.channels(Quantity.DIRECTION).isEmpty()) {
            throw new InputException(
                    exclusion.location(),
                    "A sector cannot be excluded from a series without directions.",
                    "List a sensor with measures: direction, or remove sector.");
        }
        Window window = Window.of(exclusion.period(), series.time(), zone);
        String reason = "excluded" + (exclusion.reason() == null ? "" : ", " + exclusion.reason());
        if (window.from() >= window.until()) {
            findings.warning(
                    "The exclusion " + span(requireNonNull(exclusion.period()))
                            + " has no effect, since no record starts within it. Check its dates, or widen it to whole records.");
        }
        if (sector != null
                && series.channels(Quantity.SPEED).stream()
                        .allMatch(cup ->
                                channels.stream().anyMatch(one -> one.name().equals(cup.name())))) {
            findings.warning(
                    "Every cup loses the sector from " + Words.plain(sector.fromDeg()) + "° to "
                            + Words.plain(sector.untilDeg())
                            + "°, so that wind is missing from the rose and the mean, or is known only from other sectors. Fill it from another mast.");
        }
        return channels.stream()
                .map(channel -> {
                    BitSet records = new BitSet();
                    records.set(window.from(), Math.max(window.from(), window.until()));
                    if (sector != null) {
                        Column directionDeg = series.directionNear(channel.heightM());
                        IntStream.range(window.from(), window.until())
                                .filter(i -> !sector.holds(directionDeg.get(i)))
                                .forEach(records::clear);
                        long unknown = IntStream.range(window.from(), window.until())
                                .filter(i -> channel.values().has(i) && !directionDeg.has(i))
                                .count();
                        if (unknown > 0) {
                            Consumer<String> tell =
                                    20 * unknown > channel.values().count() ? findings::warning : findings::info;
                            tell.accept(Words.count(unknown, "record") + " of " + channel.name()
                                    + " have no direction, and are kept although some may lie in the excluded sector.");
                        }
                    }
                    return new Mark(channel.name(), FlaggedPeriod.Kind.EXCLUDED, reason, records);
                })
                .toList();
    }

    private static String span(Period period) {
        return ((period.from() == null ? "" : "from " + period.from() + " ")
                        + (period.until() == null ? "" : "until " + period.until()))
                .strip()
                .replace("T00:00", "")
                .replace('T', ' ');
    }
}
