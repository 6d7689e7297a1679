package org.windlass.core.terrain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.map.Landscape;
import org.windlass.api.map.Raster;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Heading;
import org.windlass.api.results.Stage;
import org.windlass.api.stage.LandCover;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.GroundKeys;
import org.windlass.core.project.LandCoverMaps;
import org.windlass.host.plugin.Catalog;
import org.windlass.host.plugin.Installed;

/** What the codes of a land cover, and the keys of an area, mean for the wind. */
final class Legend {
    /** The lengths of the wind atlas's classes 0 to 4. */
    private static final List<Double> CLASS_ROUGHNESS_M = List.of(Landscape.WATER_ROUGHNESS_M, 0.03, 0.1, 0.4, 1.5);

    private static final double MOST_FOREST_ROUGHNESS_M = 3;

    private final Map<Integer, LandCover.Cover> classes = new HashMap<>();
    private final Set<Integer> noData = new HashSet<>();

    /** The project's codes that a named legend lacks. */
    private final List<Integer> added = new ArrayList<>();

    /** The ids of the installed legends but the project's. */
    private final List<String> others = new ArrayList<>();

    private final Findings findings;

    /** Without maps it knows no code. */
    Legend(@Nullable LandCoverMaps maps, Catalog catalog, Journal journal) {
        findings = journal.at(Stage.FLOW);
        if (maps == null) {
            return;
        }
        if (maps.legend() != null) {
            Installed<LandCover> legend = catalog.find(LandCover.class, maps.legend(), maps.location());
            journal.tookPart(LandCover.class, legend);
            catalog.at(LandCover.class).stream()
                    .map(Installed::id)
                    .filter(id -> !id.equals(legend.id()))
                    .forEach(others::add);
            List<LandCover.Cover> all = legend.call(maps.location(), LandCover::classes);
            legend.require(
                    all.stream()
                            .allMatch(one -> one.roughnessM() >= 0
                                    && one.canopyHeightM() >= 0
                                    && Double.isFinite(one.roughnessM() + one.canopyHeightM())),
                    "finite lengths of zero or more");
            all.forEach(this::put);
            noData.addAll(legend.call(maps.location(), LandCover::noData));
        }
        Set<Integer> changed = new HashSet<>();
        for (LandCoverMaps.CoverClass own : maps.classes()) {
            if (own.roughnessM() == null && !classes.containsKey(own.code())) {
                throw new InputException(
                        own.location(),
                        "The class " + own.code() + " is not in the legend, and has no roughness_m.",
                        "Correct the code, or add roughness_m.");
            }
            if (maps.legend() != null && !classes.containsKey(own.code())) {
                added.add(own.code());
            }
            LandCover.Cover known = classes.getOrDefault(
                    own.code(), new LandCover.Cover(List.of(own.code()), "The project's own", 0, 0));
            if (!changed.addAll(known.codes())) {
                throw new InputException(
                        own.location(), "The class " + own.code() + " is given twice.", "Keep one of the two.");
            }
            put(new LandCover.Cover(
                    known.codes(),
                    known.name(),
                    requireNonNullElse(own.roughnessM(), known.roughnessM()),
                    requireNonNullElse(own.canopyHeightM(), known.canopyHeightM())));
            noData.remove(own.code());
        }
    }

    /** Linear in ln z0 between the classes. */
    static double roughnessOfClassM(double roughnessClass) {
        int below = Math.min((int) roughnessClass, CLASS_ROUGHNESS_M.size() - 2);
        return CLASS_ROUGHNESS_M.get(below)
                * Math.pow(CLASS_ROUGHNESS_M.get(below + 1) / CLASS_ROUGHNESS_M.get(below), roughnessClass - below);
    }

    /** A tenth of the trees' height (Floors et al. 2018). */
    static double roughnessOfForestM(double canopyHeightM) {
        return Math.min(MOST_FOREST_ROUGHNESS_M, canopyHeightM / 10);
    }

    /** Empty if the keys give the elevation alone. */
    Optional<LandCover.Cover> coverOf(GroundKeys ground) {
        Integer code = ground.landCoverCode();
        Double canopyM = ground.canopyHeightM();
        if (code != null) {
            if (!classes.containsKey(code)) {
                throw new InputException(
                        ground.location(),
                        "The land cover has no class " + code + ".",
                        "Correct the code, or add the class under land_cover.classes.");
            }
            return Optional.of(cover(of(code).roughnessM(), requireNonNullElse(canopyM, of(code).canopyHeightM())));
        }
        if (ground.roughnessM() != null || ground.roughnessClass() != null) {
            return Optional.of(cover(
                    ground.roughnessM() != null
                            ? ground.roughnessM()
                            : roughnessOfClassM(requireNonNull(ground.roughnessClass())),
                    requireNonNullElse(canopyM, 0.0)));
        }
        if (canopyM != null && canopyM == 0) {
            throw new InputException(
                    ground.location(),
                    "The ground has no trees, and no roughness in their place.",
                    "Add roughness_m, such as 0.1 for a clearing.");
        }
        return Optional.ofNullable(canopyM).map(heightM -> cover(roughnessOfForestM(heightM), heightM));
    }

    LandCover.Cover of(double code) {
        return requireNonNull(classes.get((int) code));
    }

    /** Blanks the codes for no data, and refuses those that have no class. */
    Raster screen(Raster read, DataFile file) {
        others.stream()
                .filter(id -> Heading.keyOf(file.name()).contains(Heading.keyOf(id)))
                .forEach(
                        id -> findings.warning(
                                "By its name " + file.name() + " is a map of " + id
                                        + ", and the project has another legend. Products share codes with other meanings, so the roughness may be far off. Check land_cover.legend."));
        Map<Boolean, List<Double>> strays = codes(read.toArray()).keySet().stream()
                .filter(code -> code != Math.rint(code) || !classes.containsKey(code.intValue()))
                .collect(
                        Collectors.partitioningBy(code -> code == Math.rint(code) && noData.contains(code.intValue())));
        List<Double> unknown = requireNonNull(strays.get(false));
        if (!unknown.isEmpty()) {
            throw new InputException(
                    file.at(0),
                    "The map holds codes that the land cover has no class for: "
                            + Words.list(unknown.stream().map(Words::plain).toList()) + ".",
                    "Check the legend, or add the classes under land_cover.classes. A map of roughness lengths belongs under terrain.roughness.");
        }
        double[] blank = requireNonNull(strays.get(true)).stream()
                .mapToDouble(code -> code)
                .toArray();
        return Screens.blanked(read, code -> Arrays.binarySearch(blank, code) >= 0);
    }

    void report(Layer codes) {
        SortedMap<Double, Long> counts = codes(codes.values);
        findings.table(table(counts));
        added.stream()
                .filter(code -> !counts.containsKey((double) code))
                .forEach(
                        code -> findings.warning(
                                "The class " + code
                                        + " is neither in the legend nor on the maps around the site, so it changes no map. Check its code."));
    }

    /** The classes around the site, by their share of the ground. */
    private Table table(SortedMap<Double, Long> counts) {
        double cells =
                (double) counts.values().stream().mapToLong(count -> count).sum();
        return new Table(
                "Land cover around the site",
                "Class",
                List.of(
                        new Table.Heading("Share", "%", 1),
                        new Table.Heading("Roughness", "m", 4),
                        new Table.Heading("Canopy height", "m", 1)),
                counts.entrySet().stream()
                        .sorted(Map.Entry.<Double, Long>comparingByValue().reversed())
                        .map(entry -> new Table.Row(
                                Words.plain(entry.getKey()) + " "
                                        + of(entry.getKey()).name(),
                                Column.of(
                                        100 * (double) entry.getValue() / cells,
                                        of(entry.getKey()).roughnessM(),
                                        of(entry.getKey()).canopyHeightM())))
                        .toList());
    }

    /** How often each code occurs. No legend has a thousand, so counting stops there. */
    private static SortedMap<Double, Long> codes(float[] values) {
        SortedMap<Double, Long> counts = new TreeMap<>();
        for (int first = 0, end = 1; first < values.length && counts.size() < 1000; end++) {
            if (end == values.length || values[end] != values[first]) {
                if (!Float.isNaN(values[first])) {
                    counts.merge((double) values[first], (long) end - first, Long::sum);
                }
                first = end;
            }
        }
        return counts;
    }

    private static LandCover.Cover cover(double roughnessM, double canopyHeightM) {
        return new LandCover.Cover(List.of(), "", roughnessM, canopyHeightM);
    }

    private void put(LandCover.Cover cover) {
        cover.codes().forEach(code -> classes.put(code, cover));
    }
}
