package org.windlass.core.draft;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problem;
import org.windlass.api.Problems;
import org.windlass.api.map.Atlas;
import org.windlass.api.read.ClimateReader;
import org.windlass.api.read.FormatReader;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.read.MastReader;
import org.windlass.api.read.TurbineReader;
import org.windlass.core.clean.CleaningLog;
import org.windlass.core.inspect.Content;
import org.windlass.core.inspect.Facts;
import org.windlass.core.inspect.Inspector;
import org.windlass.core.output.ResultFolder;
import org.windlass.core.series.Gauge;
import org.windlass.host.plugin.Catalog;
import org.windlass.io.Bytes;

/** What the files of a folder hold. Paths start at the folder, with forward slashes. */
final class Survey {
    private static final int DEEPEST = 4;
    private static final int MOST_FILES = 20_000;

    /** The other parts of a shapefile or a grid are read with it. */
    private static final Pattern COMPANION = Pattern.compile(
            "(?i).*\\.(dbf|shx|prj|cpg|sbn|sbx|qmd|tfw|ovr|aux\\.xml)|project\\.yaml|~\\$.*|thumbs\\.db|desktop\\.ini");

    /** Settings that let an ambiguous series be looked at. The draft leaves their keys for the user to give. */
    private static final List<String> PROBES = List.of("date_order=day-first", "duplicates=first");

    /** A file and what it holds. */
    record Found<T>(String path, T content) {}

    /** A file that the draft does without. */
    record Unused(String path, String why) {}

    final List<SeriesFile> series = new ArrayList<>();
    final List<Found<ClimateReader.Climate>> climates = new ArrayList<>();
    final List<Found<List<TurbineReader.Model>>> turbines = new ArrayList<>();
    final List<Found<LayoutReader.Layout>> layouts = new ArrayList<>();
    final List<Found<MastReader.Description>> descriptions = new ArrayList<>();
    final List<Found<CleaningLog>> logs = new ArrayList<>();
    final List<Found<Facts.OfMap>> maps = new ArrayList<>();
    final List<Found<Atlas>> atlases = new ArrayList<>();
    final List<Unused> unused = new ArrayList<>();
    final List<String> paths;

    private final Path folder;
    private final Catalog catalog;

    Survey(Path folder, Catalog catalog) {
        this.folder = folder;
        this.catalog = catalog;
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    new Location(folder.toString(), 0),
                    "There is no such folder.",
                    "Give the folder that holds the data.");
        }
        paths = filesIn(folder, 1)
                .limit(MOST_FILES + 1L)
                .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                .toList();
        if (paths.size() > MOST_FILES) {
            throw new InputException(
                    new Location(folder.toString(), 0),
                    "The folder is past the limit of " + MOST_FILES + " files.",
                    "Give the folder of one site.");
        }
        for (String path : paths) {
            if (!COMPANION.matcher(path.substring(path.lastIndexOf('/') + 1)).matches()) {
                take(path);
            }
        }
    }

    /** Without hidden files, links to folders, and earlier results. */
    private static Stream<Path> filesIn(Path folder, int depth) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !entry.getFileName().toString().startsWith(".")).sorted().toList().stream()
                    .flatMap(entry -> Files.isRegularFile(entry)
                            ? Stream.of(entry)
                            : depth < DEEPEST
                                            && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                                            && !Files.exists(entry.resolve(ResultFolder.OWN_FOLDER))
                                    ? filesIn(entry, depth + 1)
                                    : Stream.empty());
        } catch (IOException e) {
            throw new InputException(
                    new Location(folder.toString(), 0),
                    "The folder cannot be read: " + Bytes.reason(e) + ".",
                    "Check that you may read it, or move it away.");
        }
    }

    private void take(String path) {
        boolean known = true;
        try {
            Inspector inspector = new Inspector(folder, List.of(path), List.of(), catalog);
            Inspector.Candidates candidates = inspector.candidates();
            known = candidates.match().compareTo(FormatReader.Match.POSSIBLE) > 0;
            // One file may hold a farm, its turbine and its wind.
            List<Content> parts = candidates.match() == FormatReader.Match.CERTAIN
                            && candidates.kinds().size() > 1
                    ? new Problems().attemptEach(candidates.kinds(), inspector::content)
                    : List.of();
            (parts.isEmpty() ? List.of(inspector.content()) : parts).forEach(content -> {
                if (content instanceof Content.OfMap) {
                    maps.add(new Found<>(path, (Facts.OfMap) inspector.facts(content)));
                } else {
                    add(path, content, null);
                }
            });

        } catch (InputException fault) {
            Problem problem = fault.problems().get(0);
            for (String probe : PROBES) {
                String key = probe.substring(0, probe.indexOf('='));
                Optional<Content> content = problem.remedy().contains(key)
                        ? new Problems()
                                .attempt(() -> new Inspector(folder, List.of(path), List.of(probe), catalog).content())
                        : Optional.empty();
                if (content.isPresent()) {
                    add(path, content.get(), new SeriesFile.Doubt(key, problem.remedy()));
                    return;
                }
            }
            unused.add(new Unused(
                    path,
                    known
                            ? problem.cause().replace(folder + File.separator, "") + " " + problem.remedy()
                            : "It is in no format that Windlass knows."));
        }
    }

    private void add(String path, Content content, SeriesFile.@Nullable Doubt doubt) {
        if (content instanceof Content.OfSeries found) {
            if (found.loaded().gauges().values().stream().noneMatch(Gauge::isWind)) {
                unused.add(
                        new Unused(
                                path,
                                "It is a series, but no column's name suggests a wind speed. If one is, list the file as a mast with its sensors."));
            } else {
                series.add(SeriesFile.of(path, found.loaded(), doubt));
            }
        } else if (content instanceof Content.OfClimate found) {
            climates.add(new Found<>(path, found.climate()));
        } else if (content instanceof Content.OfTurbines found) {
            turbines.add(new Found<>(path, found.models()));
        } else if (content instanceof Content.OfLayout found) {
            layouts.add(new Found<>(path, found.layout()));
        } else if (content instanceof Content.OfMasts found) {
            found.masts().forEach(mast -> descriptions.add(new Found<>(path, mast)));
        } else if (content instanceof Content.OfAtlas found) {
            atlases.add(new Found<>(path, found.atlas()));
        } else if (content instanceof Content.OfAreas) {
            unused.add(new Unused(
                    path, "It holds polygons. Name it under terrain.areas, or as the boundary of one of maps."));
        } else if (content instanceof Content.OfResources) {
            unused.add(
                    new Unused(
                            path,
                            "It holds the wind of another flow model. Name it under comparisons, or under flow with the method resource-grid."));
        } else if (content instanceof Content.OfLog found) {
            logs.add(new Found<>(path, found.log()));
        }
    }
}
