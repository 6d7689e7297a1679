package org.windlass.core.draft;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.windlass.api.Words;
import org.windlass.core.inspect.Facts;
import org.windlass.core.project.Terrain;

/** The block terrain of a draft. A map's values show what it holds. */
final class TerrainLines {
    private static final double MOST_CODE = 999;

    /** The names of files by which each legend is guessed. */
    private static final Map<String, String> LEGENDS =
            Map.of("corine", ".*(corine|clc).*", "esa-cci", ".*cci.*", "worldcover", ".*worldcover.*");

    private static final String ELEVATION = "(elev|dem(?!o)|dtm|srtm|hgt|orography|terrain)";
    private static final String OTHER = "(canopy|chm|tree|forest|slope|aspect|shade|rix|speed|density|cover|rough)";

    private TerrainLines() {}

    static void write(Survey survey, YamlText yaml) {
        List<String> elevation = new ArrayList<>();
        List<String> roughness = new ArrayList<>();
        Map<String, List<String>> covers = new TreeMap<>();
        for (Survey.Found<Facts.OfMap> map : survey.maps) {
            for (Facts.LayerFacts layer : map.content().layers()) {
                String name = map.path().toLowerCase(Locale.ROOT);
                double most = requireNonNullElse(layer.max(), Double.NaN);
                Optional<String> legend = LEGENDS.entrySet().stream()
                        .filter(known -> name.matches(known.getValue()))
                        .map(Map.Entry::getKey)
                        .sorted()
                        .findFirst();
                if (name.matches(".*sector +\\d+.*")) {
                    survey.unused.add(
                            new Survey.Unused(
                                    map.path(),
                                    "It seems to be a result of WAsP for one sector. The flow model speed-up-grids takes such files."));
                } else if (legend.isPresent() && most > Terrain.MOST_ROUGHNESS_M && most <= MOST_CODE) {
                    covers.computeIfAbsent(legend.get(), unused -> new ArrayList<>())
                            .add(map.path());
                } else if (layer.holds().equals("elevation")
                        || (layer.holds().equals("values")
                                && seemsElevation(name)
                                && most > Terrain.MOST_ROUGHNESS_M)) {
                    elevation.add(map.path());
                } else if (layer.holds().equals("roughness")
                        || (name.matches(".*(rough|z0|corine).*") && most <= Terrain.MOST_ROUGHNESS_M)) {
                    roughness.add(map.path());
                } else {
                    survey.unused.add(new Survey.Unused(
                            map.path(),
                            "It is a map of values up to " + Words.plain(most) + ". Name it under terrain as elevation"
                                    + (most <= Terrain.MOST_ROUGHNESS_M
                                            ? " or roughness."
                                            : most <= MOST_CODE ? " or land_cover." : ".")));
                }
            }
        }
        yaml.line("");
        yaml.line("terrain:");
        key(
                "elevation",
                elevation,
                "metres above sea level, or a map. Without a map the ground is level. Without either or a barometer, the air is that of sea level.",
                yaml);
        boolean covered = false;
        for (Map.Entry<String, List<String>> cover : covers.entrySet()) {
            if (covered || !roughness.isEmpty()) {
                cover.getValue()
                        .forEach(path -> survey.unused.add(new Survey.Unused(
                                path, "It seems to be land cover, and another map gives the roughness.")));
            } else {
                covered = true;
                yaml.guess(
                        "  land_cover: {legend: " + cover.getKey() + ", data: " + list(cover.getValue()) + "}",
                        "by the files' names");
            }
        }
        if (!covered) {
            key(
                    "roughness",
                    roughness,
                    "the roughness length in metres, or a map. Without it, that of open fields.",
                    yaml);
        }
    }

    /** A folder's name counts only if it is just that word, and no name counts if it also speaks of something else. */
    private static boolean seemsElevation(String path) {
        String file = path.substring(path.lastIndexOf('/') + 1);
        return (file.matches(".*" + ELEVATION + ".*") || path.matches("(.*/)?" + ELEVATION + "(ation)?/.*"))
                && !file.matches(".*" + OTHER + ".*");
    }

    private static void key(String key, List<String> paths, String without, YamlText yaml) {
        if (paths.isEmpty()) {
            yaml.line("  " + key + ":", without);
        } else {
            yaml.guess(
                    "  " + key + ": " + list(paths),
                    "by the files' names and values. Where they overlap, the first counts");
        }
    }

    private static String list(List<String> paths) {
        return paths.stream().map(YamlText::quoted).collect(joining(", ", "[", "]"));
    }
}
