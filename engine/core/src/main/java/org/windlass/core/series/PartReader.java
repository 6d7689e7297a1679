package org.windlass.core.series;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.Clock;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Heading;
import org.windlass.api.read.Recording;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.Stamp;
import org.windlass.api.read.Trace;
import org.windlass.core.files.MissingNumber;
import org.windlass.core.project.SeriesClock;

/** Reads one file of a series. */
record PartReader(SeriesPlan plan, Clock.@Nullable DateOrder dateOrder, DataFile file, Findings findings) {
    private static final Pattern UNUSUAL_UNIT = Pattern.compile("(?i)\\b(?:knots|kts|mph|km/h|kph)\\b");

    private static final Pattern STATUS = Pattern.compile("(Data|Sample)Status_.*");

    /** Empty for a file without rows. */
    Optional<Part> read(SeriesReader reader) {
        Recording recording = reader.read(file, plan.request(), findings);
        int rows = recording.lines().size();
        if (rows == 0) {
            return Optional.empty();
        }
        if (recording.nodes() > 1 && plan.place() == null && !plan.survey()) {
            throw new InputException(
                    "The data hold " + recording.nodes()
                            + " places, and the project does not say where on the globe the site lies.",
                    "That needs a crs and the first mast's position. Or add grid: {latitude_deg: …, longitude_deg: …}.");
        }
        Map<Heading, Trace> traces = new HashMap<>();
        recording.traces().forEach(trace -> traces.putIfAbsent(trace.heading(), trace));
        Function<Heading, Column> values =
                heading -> sized(requireNonNull(traces.get(heading)).values().get(), rows);
        Problems problems = new Problems();
        List<Gauge> gauges = problems.attempt(() -> gauges(recording.traces())).orElse(List.of());
        checkTitle(gauges, recording);
        warnOfStatus(recording);
        List<Reading> readings = problems.attemptEach(
                gauges, gauge -> Reading.of(gauge, values, plan.keys().missing(), findings));
        ZoneId zone = SeriesPlan.agreedZone(plan.zone(), recording.zone().orElse(null), file.at(0));
        Optional<Column> inOwnZone =
                (plan.survey() && zone == null ? new Problems() : problems).attempt(() -> stampsS(recording, zone));
        problems.throwIfAny();
        return Optional.of(new Part(
                file.at(0).file(),
                reader.id(),
                inOwnZone.orElseGet(() -> stampsS(recording, ZoneOffset.UTC)),
                recording.lines(),
                stamps(recording),
                zone,
                inOwnZone.isPresent(),
                recording.place().orElse(null),
                recording.traces().stream().map(Trace::heading).toList(),
                readings,
                plan.survey() ? others(recording.traces(), gauges, values) : Map.of()));
    }

    private List<Gauge> gauges(List<Trace> traces) {
        if (!plan.sensors().isEmpty()) {
            return Gauges.listed(plan.sensors(), traces, file.at(0), plan.described());
        }
        return plan.survey() ? Gauge.shownBy(traces, file.at(0)) : Gauges.unlisted(traces, file, findings);
    }

    /** A unit in the lines above the table may or may not be that of a column. */
    private void checkTitle(List<Gauge> gauges, Recording recording) {
        Optional<String> unit = UNUSUAL_UNIT
                .matcher(file.head()
                        .lines()
                        .limit(Math.max(0, (long) recording.lines().get(0) - 2))
                        .collect(joining("\n")))
                .results()
                .map(MatchResult::group)
                .findFirst();
        Optional<Gauge> without = gauges.stream()
                .filter(gauge -> gauge.isWind() && !gauge.hasUnit())
                .findFirst();
        if (unit.isPresent() && without.isPresent()) {
            String cause = "The lines above the data of " + file.name() + " speak of " + unit.get() + ", but "
                    + without.get().name() + " states no unit.";
            if (!plan.survey()) {
                throw new InputException(
                        without.get().location(),
                        cause,
                        "List it under sensors with unit: " + unit.get() + ", or unit: m/s.");
            }
            findings.warning(cause + " It is shown as written. A project must give its unit.");
        }
    }

    /** An export of windPRO keeps the values that were disabled there, and marks them in columns of their own. */
    private void warnOfStatus(Recording recording) {
        List<String> marked = recording.traces().stream()
                .filter(trace -> STATUS.matcher(trace.heading().text()).matches()
                        && new Problems()
                                .attempt(trace.values())
                                .filter(values -> values.present().anyMatch(status -> status != 0))
                                .isPresent())
                .map(trace -> trace.heading().text())
                .toList();
        if (!marked.isEmpty()) {
            findings.warning(
                    "Some records have a status other than 0 in " + Words.list(marked)
                            + ", as those do that were disabled in windPRO. They are taken as valid, and may spoil the mean speed. Empty their cells, or list their periods under exclude.");
        }
    }

    private Column stampsS(Recording recording, @Nullable ZoneId zone) {
        SeriesClock keys = plan.keys().clock();
        Column stampsS = sized(
                recording.stampsS(new Clock(zone, dateOrder, keys.timeColumns())),
                recording.lines().size());
        if (stampsS.count() < stampsS.size()) {
            int row = IntStream.range(0, stampsS.size())
                    .filter(i -> !stampsS.has(i))
                    .findFirst()
                    .orElseThrow();
            throw new MissingNumber(file.at((int) recording.lines().get(row)), "the time");
        }
        Integer correctionMin = keys.clockCorrectionMin();
        return correctionMin == null ? stampsS : stampsS.map(stampS -> stampS + 60.0 * correctionMin);
    }

    private Stamp stamps(Recording recording) {
        Stamp stamps = SeriesPlan.agreedStamps(plan.stamps(), recording.stamps().orElse(null), file.at(0));
        if (stamps == null) {
            findings.assumption(
                    "A time stamp is taken to mark the start of its interval. If it does not, give stamps: end or middle.");
        }
        return requireNonNullElse(stamps, Stamp.START);
    }

    /** Columns of text, the stamps' among them, are left out. */
    private static Map<String, Column> others(
            List<Trace> traces, List<Gauge> gauges, Function<Heading, Column> values) {
        Set<Heading> used = gauges.stream()
                .flatMap(gauge -> gauge.columns().values().stream())
                .collect(Collectors.toSet());
        Map<String, Column> others = new LinkedHashMap<>();
        traces.stream()
                .map(Trace::heading)
                .filter(heading -> !used.contains(heading) && !heading.text().isEmpty())
                .forEach(heading -> new Problems()
                        .attempt(() -> MissingCodes.withoutCodes(values.apply(heading)))
                        .ifPresent(column -> others.putIfAbsent(heading.text(), column)));
        return others;
    }

    private static Column sized(Column column, int rows) {
        if (column.size() != rows) {
            throw new IllegalStateException("a column of " + column.size() + " values for " + rows + " rows");
        }
        return column;
    }
}
