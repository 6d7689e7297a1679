package org.windlass.core.draft;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problem;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.stage.CoordinateSystems;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.MapKeys;
import org.windlass.core.read.Layouts;
import org.windlass.core.read.ProjectMap;
import org.windlass.host.options.CrsName;
import org.windlass.host.plugin.Catalog;

/**
 * A commented project file for the data in a folder.
 *
 * @param open what the user has to fill in, by line
 * @param unused how many files it does without
 */
public record ProjectDraft(String text, List<String> open, int unused) {
    private static final int MOST_UNUSED_LISTED = 200;
    private static final double NEAR_KM = 30;

    public static ProjectDraft of(Path folder, Catalog catalog) {
        Survey survey = new Survey(folder, catalog);
        YamlText yaml = new YamlText();
        StationLines stations = new StationLines(survey, yaml);
        FarmLines farm = new FarmLines(survey, yaml);
        if (stations.isEmpty()) {
            throw new InputException(Stream.concat(
                            Stream.of(new Problem(
                                    new Location(folder.toString(), 0),
                                    "The folder holds no series of wind and no wind climate.",
                                    "Put the mast's files in it. windlass inspect says how a file is read.")),
                            survey.unused.stream()
                                    .map(file -> new Problem(
                                            new Location(
                                                    folder.resolve(file.path()).toString(), 0),
                                            "This file is not used.",
                                            file.why())))
                    .toList());
        }
        yaml.comment(
                "Drafted from the files in this folder. Give a value wherever it says FILL IN, and check every GUESS.");
        yaml.comment("Then \"windlass check\" lists what is still wrong, and \"windlass run\" assesses the site.");
        yaml.line("");
        yaml.line("format: 1");
        yaml.line("name: "
                + YamlText.quoted(
                        Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "site")));
        ProjectMap map = new ProjectMap(null, MapKeys.NONE.methodId(), catalog, new Journal());
        Optional<LayoutReader.Layout> layout = farm.layout().map(Survey.Found::content);
        Optional<String> crs = crs(layout.orElse(null), stations.place().orElse(null), map, yaml);
        TerrainLines.write(survey, yaml);
        Location at = new Location(folder.toString(), 0);
        Function<LatLon, Optional<Position>> toMap = place -> crs.flatMap(code -> new Problems()
                .attempt(() -> map.transform(new CrsName(CoordinateSystems.GLOBE, at), code)
                        .apply(new Position(place.longitudeDeg(), place.latitudeDeg()), at)));
        List<StationLines.Written> masts = stations.write(
                toMap,
                layout.isEmpty() && crs.isEmpty(),
                layout.flatMap(known -> landmark(known, map, toMap)).orElse(""));
        farm.write();
        probes(masts, yaml);
        yaml.heading(
                "Windlass adds no loss of its own. Take these from the contracts, the electrical design and the permit.");
        yaml.comment("losses:");
        yaml.comment("  - {name: Turbine availability, category: availability, percent: 3}");
        yaml.comment("  - {name: Cables and transformer, category: electrical, percent: 2}");
        yaml.comment("  - {method: high-wind-hysteresis} # calculated; windlass methods lists the others");
        if (!survey.unused.isEmpty()) {
            yaml.heading("These files are not used:");
            survey.unused.stream()
                    .sorted(Comparator.comparing(Survey.Unused::path))
                    .limit(MOST_UNUSED_LISTED)
                    .forEach(file -> yaml.comment("- " + file.path() + ": " + file.why()));
        }
        return new ProjectDraft(yaml.toString(), yaml.open(), survey.unused.size());
    }

    /** A layout that states no system is taken to be in the mast's UTM zone only if that puts it near the mast. */
    private static Optional<String> crs(
            LayoutReader.@Nullable Layout layout, @Nullable LatLon mast, ProjectMap map, YamlText yaml) {
        yaml.heading("The map of all positions.");
        Optional<String> utm = Optional.ofNullable(mast).map(ProjectMap::utmAt);
        if (layout != null) {
            utm = Optional.ofNullable(layout.crs())
                    .or(() -> Optional.ofNullable(mast).map(ProjectMap::utmAt))
                    .flatMap(system -> new Problems()
                            .attempt(() -> Layouts.place(
                                    layout,
                                    new CrsName(
                                            system, layout.placements().get(0).location()),
                                    map)))
                    .flatMap(place -> layout.crs() != null
                            ? Optional.of(place)
                            : Optional.ofNullable(mast).filter(near -> ProjectMap.distanceKm(near, place) < NEAR_KM))
                    .map(ProjectMap::utmAt);
        }
        utm.ifPresentOrElse(
                code -> yaml.guess("crs: " + code, "the UTM zone of the site"),
                () -> yaml.line(
                        "crs:",
                        "an EPSG code"
                                + (mast == null
                                        ? ""
                                        : ", such as " + ProjectMap.utmAt(mast) + " for the UTM zone of the site")
                                + ". Without it, positions are metres with y to true north."));
        return utm;
    }

    /** Where the first turbine is on the project's map, which a layout in degrees does not show. */
    private static Optional<String> landmark(
            LayoutReader.Layout layout, ProjectMap map, Function<LatLon, Optional<Position>> toMap) {
        LayoutReader.Placement first = layout.placements().get(0);
        String system = layout.crs();
        Optional<Position> position = system == null
                ? Optional.of(first.position())
                : new Problems()
                        .attempt(() -> Layouts.place(layout, new CrsName(system, first.location()), map))
                        .flatMap(toMap);
        return position.map(known -> " The first turbine is at " + spell(known) + ".");
    }

    private static void probes(List<StationLines.Written> masts, YamlText yaml) {
        List<String> probes = masts.stream()
                .flatMap(mast -> mast.position() == null || mast.topM() == null
                        ? Stream.empty()
                        : Stream.of("  - {name: " + YamlText.quoted(mast.name()) + ", position: "
                                + spell(mast.position()) + ", height_m: " + Words.plain(mast.topM()) + "}"))
                .toList();
        yaml.heading(
                "Points at which to report the long-term wind" + (probes.isEmpty() ? "." : ", here one at each mast."));
        if (probes.isEmpty()) {
            yaml.comment("probes:");
            yaml.comment("  - {name: hub, position: [0, 0], height_m: 100}");
        } else {
            yaml.line("probes:");
            probes.forEach(yaml::line);
        }
    }

    static String spell(Position position) {
        return "[" + Words.fixed(position.xM(), 0) + ", " + Words.fixed(position.yM(), 0) + "]";
    }
}
