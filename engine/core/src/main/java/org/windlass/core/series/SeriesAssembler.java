package org.windlass.core.series;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.read.Period;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.Statistic;
import org.windlass.api.wind.TimeAxis;
import org.windlass.core.project.SeriesFiles;
import org.windlass.io.text.Stamps;

/** Joins the files of one series. A column whose sensor moved gives one channel for each place. */
final class SeriesAssembler {
    private static final long MOST_VALUES = 100_000_000;
    private static final double MOST_USUAL_MEAN_MS = 11.5;

    private record Mounting(
            String name,
            Quantity measures,
            @Nullable Double heightM,
            @Nullable Double boomDeg) {}

    private record Piece(int part, Reading reading) {}

    private final List<Part> parts;
    private final ZoneId zone;
    private final Timeline timeline;
    private final Merger merger;
    private final boolean described;

    private SeriesAssembler(List<Part> parts, SeriesPlan plan) {
        this.parts = parts;
        described = plan.described();
        zone = requireNonNullElse(parts.get(0).zone(), ZoneOffset.UTC);
        timeline = new Timeline(parts, plan.keys().period(), zone);
        merger = new Merger(parts, timeline, plan.keys().duplicates());
    }

    /** There must be a part. */
    static LoadedSeries assemble(List<Part> parts, SeriesPlan plan, Findings findings) {
        return new SeriesAssembler(parts, plan).assemble(plan.location(), findings);
    }

    private LoadedSeries assemble(Location at, Findings findings) {
        Map<Mounting, List<Piece>> pieces = new LinkedHashMap<>();
        Map<String, List<Merger.Source>> otherSources = new LinkedHashMap<>();
        for (int p = 0; p < parts.size(); p++) {
            for (Reading reading : parts.get(p).readings()) {
                Gauge gauge = reading.gauge();
                pieces.computeIfAbsent(
                                new Mounting(gauge.name(), gauge.measures(), gauge.heightM(), gauge.boomDeg()),
                                unused -> new ArrayList<>())
                        .add(new Piece(p, reading));
            }
            for (Map.Entry<String, Column> other : parts.get(p).others().entrySet()) {
                otherSources
                        .computeIfAbsent(other.getKey(), unused -> new ArrayList<>())
                        .add(source(p, other.getValue(), null));
            }
        }
        checkSize(
                otherSources.size()
                        + pieces.values().stream()
                                .mapToInt(of -> of.get(0).reading().statistics().size())
                                .sum(),
                at);
        pieces.values().removeIf(of -> isOutsideRecords(of, findings));
        Map<String, Gauge> gauges = new LinkedHashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        List<Channel> channels = new ArrayList<>();
        pieces.forEach((mounting, of) -> {
            int use = uses.merge(mounting.name(), 1, Integer::sum);
            String name = use == 1 ? mounting.name() : mounting.name() + " (" + use + ")";
            if (use > 1) {
                findings.info("The sensor of " + mounting.name()
                        + " was moved or changed. In its other set-up it is named " + name + ".");
            }
            gauges.put(name, of.get(0).reading().gauge());
            channels.add(channel(name, mounting, of));
            checkUnits(of, channels.get(channels.size() - 1), findings);
        });
        merger.report(findings);
        // Counters and the like differ between downloads, which is no fault.
        Merger lenient = new Merger(parts, timeline, SeriesFiles.Duplicates.FIRST);
        Map<String, Column> others = new LinkedHashMap<>();
        otherSources.forEach((name, sources) -> others.put(name, lenient.merge(name, sources)));
        Part first = parts.get(0);
        return new LoadedSeries(
                new Series(timeline.time(), Components.resolved(channels, at)),
                gauges,
                parts.stream().map(Part::format).distinct().toList(),
                first.zone(),
                parts.stream().allMatch(Part::zoneKnown),
                first.stamps(),
                first.place(),
                timeline.records(),
                others);
    }

    private boolean isOutsideRecords(List<Piece> pieces, Findings findings) {
        boolean outside = pieces.stream()
                .map(piece -> Window.of(piece.reading().gauge().period(), timeline.time(), zone))
                .allMatch(window -> window.from() >= window.until());
        if (outside) {
            Gauge gauge = pieces.get(0).reading().gauge();
            Consumer<String> tell = described ? findings::info : findings::warning;
            tell.accept(gauge.name() + " at " + Words.plain(requireNonNullElse(gauge.heightM(), Double.NaN))
                    + " m is left out, since its period lies outside the records.");
        }
        return outside;
    }

    /** A speed without a unit is taken to be in m/s, unless another file or its own size speaks against that. */
    private void checkUnits(List<Piece> pieces, Channel channel, Findings findings) {
        for (Piece bare : pieces.stream()
                .filter(piece -> !piece.reading().gauge().hasUnit()
                        && piece.reading().gauge().period() == null)
                .limit(1)
                .toList()) {
            pieces.stream()
                    .filter(other -> other.reading().gauge().hasUnit()
                            && other.reading().unit() != bare.reading().unit())
                    .findFirst()
                    .ifPresent(other -> {
                        throw new InputException(
                                new Location(parts.get(bare.part()).file(), 0),
                                channel.name() + " states no unit here, but is in "
                                        + other.reading().unit().symbol() + " in "
                                        + parts.get(other.part()).file() + ".",
                                "List it under sensors with its unit, or state the unit in this file too.");
                    });
            if (channel.measures() == Quantity.SPEED
                    && timeline.time().years(timeline.records()) > 0.25
                    && channel.values().mean() > MOST_USUAL_MEAN_MS) {
                findings.warning(channel.name() + " states no unit, and its mean of "
                        + Words.fixed(channel.values().mean(), 1) + " is very high for m/s. Give the sensor's unit.");
            }
        }
    }

    /** One mistyped year can stretch the axis far beyond the rows. */
    private void checkSize(int columns, Location at) {
        TimeAxis time = timeline.time();
        if ((long) columns * time.size()
                > Math.min(MOST_VALUES, Math.max(MOST_VALUES / 5, 20L * columns * timeline.records()))) {
            throw new InputException(
                    at,
                    columns + " columns from " + Stamps.span(time) + " in steps of " + Stamps.step(time.stepS())
                            + " are past the limit of " + MOST_VALUES + " values, or " + MOST_VALUES / 5
                            + " if nearly all are gaps.",
                    "Check the first and the last stamp. List fewer sensors, or choose a part with period.");
        }
    }

    private Channel channel(String name, Mounting mounting, List<Piece> pieces) {
        Map<Statistic, List<Merger.Source>> sources = new EnumMap<>(Statistic.class);
        for (Piece piece : pieces) {
            piece.reading()
                    .statistics()
                    .forEach((statistic, values) -> sources.computeIfAbsent(statistic, unused -> new ArrayList<>())
                            .add(source(
                                    piece.part(),
                                    values,
                                    piece.reading().gauge().period())));
        }
        Map<Statistic, Column> merged = new EnumMap<>(Statistic.class);
        sources.forEach((statistic, of) -> merged.put(statistic, merger.merge(name, of)));
        return new Channel(
                name,
                mounting.measures(),
                requireNonNullElse(mounting.heightM(), Double.NaN),
                mounting.boomDeg(),
                merged);
    }

    private Merger.Source source(int part, Column values, @Nullable Period period) {
        Window window = Window.of(period, timeline.time(), zone);
        return new Merger.Source(part, values, window.from(), window.until());
    }
}
