package org.windlass.core.inspect;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problem;
import org.windlass.api.read.AreaReader;
import org.windlass.api.read.AtlasReader;
import org.windlass.api.read.ClimateReader;
import org.windlass.api.read.Clock;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.FormatReader;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.read.MapReader;
import org.windlass.api.read.MastReader;
import org.windlass.api.read.ResourceReader;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.TurbineReader;
import org.windlass.api.results.Stage;
import org.windlass.core.clean.CleaningLog;
import org.windlass.core.files.DataFiles;
import org.windlass.core.files.Readers;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.Named;
import org.windlass.core.read.Descriptions;
import org.windlass.core.read.Layouts;
import org.windlass.core.read.TurbineFiles;
import org.windlass.core.series.SeriesLoader;
import org.windlass.core.series.SeriesPlan;
import org.windlass.host.plugin.Catalog;

/** Reads a file without a project, as a project would. Several files are read as one series. */
public final class Inspector {
    private record Subject(String name, Location location) implements Named {}

    private final InspectKeys keys;
    private final Journal journal = new Journal();
    private final DataFiles files;
    private final Readers readers;
    private final List<Supplier<DataFile>> found;
    private final DataFile first;

    /** Paths start at the folder, and may hold * and ?. An override is {@code key=value}. */
    public Inspector(Path folder, List<String> paths, List<String> overrides, Catalog catalog) {
        keys = InspectKeys.of(paths, overrides, catalog);
        files = new DataFiles(folder, keys.decimalMark(), null, journal.at(Stage.READ));
        readers = new Readers(catalog, journal);
        found = new ArrayList<>(keys.files().data().stream()
                .flatMap(name -> files.findMaps(name).stream())
                .toList());
        DataFile opened = found.get(0).get();
        first = opened;
        found.set(0, () -> opened);
    }

    /** The kinds whose readers know the file best, and how well they do. */
    public record Candidates(List<Kind> kinds, FormatReader.Match match) {}

    public Candidates candidates() {
        Map<Kind, FormatReader.Match> matches = new EnumMap<>(Kind.class);
        Stream.of(Kind.values()).forEach(kind -> matches.put(kind, match(kind)));
        FormatReader.Match best = Collections.max(matches.values());
        return new Candidates(
                matches.keySet().stream()
                        .filter(kind -> matches.get(kind) == best)
                        .toList(),
                best);
    }

    /** As the first kind that it can be read as. If there is none, the fault is that of the first. */
    public Content content() {
        if (keys.kind() != null || found.size() > 1) {
            return content(found.size() > 1 ? Kind.SERIES : requireNonNull(keys.kind()));
        }
        Candidates candidates = candidates();
        if (candidates.match() == FormatReader.Match.NONE) {
            throw Readers.unknown(first, "reader");
        }
        InputException firstFault = null;
        for (Kind kind : candidates.kinds()) {
            try {
                return content(kind);
            } catch (InputException fault) {
                firstFault = requireNonNullElse(firstFault, fault);
            }
        }
        if (candidates.match() == FormatReader.Match.POSSIBLE) {
            Problem asSeries = requireNonNull(firstFault).problems().get(0);
            throw new InputException(
                    requireNonNullElse(asSeries.location(), first.at(0)),
                    "No installed reader knows this format, and it is no table of a known kind. As a series: "
                            + asSeries.cause(),
                    asSeries.remedy()
                            + " For another kind, see what it lacks with --set kind=layout, climate or turbine.");
        }
        throw requireNonNull(firstFault);
    }

    public Content content(Kind kind) {
        Subject subject = new Subject(first.name(), first.at(0));
        return switch (kind) {
            case SERIES ->
                new Content.OfSeries(SeriesLoader.load(
                        SeriesPlan.of(
                                subject,
                                keys.files(),
                                Descriptions.of(subject, keys.files(), files, readers),
                                null,
                                true),
                        found,
                        readers,
                        findings()));
            case MAP -> map();
            case AREAS ->
                new Content.OfAreas(read(AreaReader.class, (reader, findings) -> reader.read(first, findings)));
            case ATLAS ->
                new Content.OfAtlas(read(AtlasReader.class, (reader, findings) -> reader.read(first, findings)));
            case RESOURCES ->
                new Content.OfResources(read(ResourceReader.class, (reader, findings) -> reader.read(first, findings)));
            case CLIMATE ->
                new Content.OfClimate(read(ClimateReader.class, (reader, findings) -> reader.read(first, findings)));
            case TURBINE -> new Content.OfTurbines(TurbineFiles.read(first, first.name(), readers));
            case LAYOUT -> new Content.OfLayout(Layouts.read(first, readers));
            case MAST_DESCRIPTION ->
                new Content.OfMasts(
                        read(MastReader.class, (reader, findings) -> List.copyOf(reader.read(first, findings))));
            case CLEANING_LOG ->
                new Content.OfLog(CleaningLog.read(
                        first,
                        new Clock(
                                requireNonNullElse(keys.files().clock().timeZone(), ZoneOffset.UTC),
                                keys.files().clock().dateOrder(),
                                List.of())));
        };
    }

    private <R extends FormatReader, T> T read(Class<R> kind, BiFunction<R, Findings, T> action) {
        return readers.read(kind, first, first.name(), first.at(0), action);
    }

    /** A grid gives the same for every layer. */
    private Content map() {
        SortedMap<MapReader.Layer, MapReader.Sheet> layers = new TreeMap<>();
        readers.sheet(first, MapReader.Layer.OTHER)
                .filter(sheet -> sheet.lattice().isPresent())
                .ifPresentOrElse(
                        sheet -> layers.put(MapReader.Layer.OTHER, sheet),
                        () -> Stream.of(MapReader.Layer.ELEVATION, MapReader.Layer.ROUGHNESS)
                                .forEach(layer ->
                                        readers.sheet(first, layer).ifPresent(sheet -> layers.put(layer, sheet))));
        if (layers.isEmpty()) {
            throw new InputException(first.at(0), "The map holds neither elevation nor roughness.", "Export it again.");
        }
        return new Content.OfMap(layers);
    }

    /** The figures of what a file holds. */
    public Facts facts(Content content) {
        return new Summaries(keys, first.at(0), findings()).of(content);
    }

    /** All that there is to say of the file. */
    public Inspection inspect() {
        Facts facts = facts(content());
        return new Inspection(facts, readers.formatsUsed(), journal.findings(), journal.assumptions());
    }

    private Findings findings() {
        return journal.at(Stage.READ, first.name());
    }

    private FormatReader.Match match(Kind kind) {
        return switch (kind) {
            case CLEANING_LOG -> CleaningLog.isOne(first) ? FormatReader.Match.CERTAIN : FormatReader.Match.NONE;
            case MAP -> readers.match(MapReader.class, first);
            case AREAS -> readers.match(AreaReader.class, first);
            case ATLAS -> readers.match(AtlasReader.class, first);
            case RESOURCES -> readers.match(ResourceReader.class, first);
            case SERIES -> readers.match(SeriesReader.class, first);
            case CLIMATE -> readers.match(ClimateReader.class, first);
            case LAYOUT -> readers.match(LayoutReader.class, first);
            case TURBINE -> readers.match(TurbineReader.class, first);
            case MAST_DESCRIPTION -> readers.match(MastReader.class, first);
        };
    }
}
