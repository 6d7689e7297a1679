package org.windlass.headless.study;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Words;
import org.windlass.api.read.Node;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.wake.WakeModel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.core.clean.Excerpt;
import org.windlass.core.pipeline.Site;
import org.windlass.core.project.Project;
import org.windlass.core.project.Reference;
import org.windlass.core.read.Station;
import org.windlass.host.options.Choice;
import org.windlass.host.options.Spelling;
import org.windlass.host.plugin.Catalog;

/** What a project's data allow to be varied. The lists of methods are fixed, so a new plugin joins only where the project names it. */
final class Alternatives {
    private static final List<String> MCP = List.of(
            "regression",
            "orthogonal",
            "variance-ratio",
            "quantile-mapping",
            "speed-sort",
            "matrix",
            "local-scaling",
            "neural-network");
    private static final List<String> PROFILES = List.of("power-law", "log-law", "none");
    private static final List<String> WAKES = List.of("park2", "park", "bastankhah2014", "turbopark");

    private static final Map<String, Double> USUAL_DECAYS = Map.of("park", 0.075, "park2", 0.09);

    /** The keys of the block wake that belong to the site, and not to one model. */
    private static final List<String> WAKE_KEYS_OF_THE_SITE =
            List.of("follows_ground", "blockage", "direction_sigma_deg");

    /** The same of a profile. */
    private static final List<String> FOREST_KEYS = List.of("displacement_m", "canopy_height_m");

    private final Site site;
    private final Node root;
    private final Catalog catalog;
    private final List<Series> masts;

    /** {@code root} is the project as it is written. */
    Alternatives(Site site, Node root, Catalog catalog) {
        this.site = site;
        this.root = root;
        this.catalog = catalog;
        masts = site.masts().stream()
                .map(Site.Source::station)
                .filter(Station.Measured.class::isInstance)
                .map(mast -> ((Station.Measured) mast).series())
                .toList();
    }

    /** In the order of the stages. Each starts with the project's own level, and may have no other. */
    List<Factor> all() {
        Project project = site.project();
        boolean corrected = site.masts().stream().anyMatch(mast -> mast.screening() != null);
        // Without a turbine or a probe, another mast or height would be the wind at another point.
        boolean aimed = !(site.turbines().isEmpty() && project.probes().isEmpty());
        boolean profiled = aimed && !masts.isEmpty();
        boolean mapped = project.terrain().isMapped();
        return List.of(
                of(
                        "Mast",
                        "use.mast",
                        aimed
                                ? several(site.masts().stream()
                                        .map(Site.Source::name)
                                        .toList())
                                : List.of(),
                        "",
                        ""),
                of("Measurement height", "use.height_m", aimed ? lowerHeights() : List.of(), "up to ", " m"),
                of("Campaign year", "use.year", years(), "year ", ""),
                of(
                        "Reference",
                        "use.reference",
                        corrected
                                ? several(project.references().stream()
                                        .map(Reference::name)
                                        .toList())
                                : List.of(),
                        "",
                        ""),
                methods("Profile", "profile", ProfileModel.class, project.profile(), profiled ? PROFILES : List.of()),
                methods("MCP method", "mcp", McpMethod.class, project.mcp(), corrected ? MCP : List.of()),
                methods(
                        "Flow model",
                        "flow",
                        FlowModel.class,
                        project.flow(),
                        !mapped
                                ? List.of()
                                : project.study().cfd()
                                        ? List.of("flat", "linear", "openfoam")
                                        : List.of("flat", "linear")),
                methods(
                        "Wake model",
                        "wake",
                        WakeModel.class,
                        project.wake().model().method(),
                        site.allTurbines().size() > 1 ? WAKES : List.of()));
    }

    private static List<String> several(List<String> names) {
        return names.size() > 1 ? names : List.of();
    }

    /** Those below the top that every mast reaches down to. */
    private List<String> lowerHeights() {
        List<List<Double>> heightsM =
                masts.stream().map(mast -> mast.heightsM(Quantity.SPEED)).toList();
        double leastM = heightsM.stream().mapToDouble(Collections::min).max().orElse(0);
        double topM = heightsM.stream().mapToDouble(Collections::max).max().orElse(0);
        return heightsM.stream()
                .flatMap(List::stream)
                .filter(heightM -> heightM >= leastM && heightM < topM)
                .sorted(Comparator.reverseOrder())
                .map(heightM -> Words.plain(Math.ceil(100 * heightM - 1e-6) / 100))
                .distinct()
                .toList();
    }

    private List<String> years() {
        int most = masts.stream().mapToInt(Excerpt::wholeYears).max().orElse(0);
        return several(IntStream.rangeClosed(1, Math.min(most, 99))
                .mapToObj(String::valueOf)
                .toList());
    }

    private static Factor of(String name, String key, List<String> values, String before, String after) {
        return withOwn(
                name,
                key,
                values.stream()
                        .map(value ->
                                new Factor.Level(before + value + after, List.of(key + "=" + Spelling.yaml(value)))));
    }

    /** The usual ones that are installed, and the candidates that the project names with their options. */
    private Factor methods(String name, String key, Class<?> point, Choice<?> own, List<String> usual) {
        List<Node> named = usual.isEmpty()
                ? List.of()
                : root.get(key)
                        .flatMap(block -> block.get("candidates"))
                        .map(Node::items)
                        .orElse(List.of());
        return withOwn(
                name,
                key,
                Stream.concat(
                        usual.stream()
                                .filter(id -> !id.equals(own.installed().id())
                                        && catalog.at(point).stream()
                                                .anyMatch(method -> method.id().equals(id)))
                                .map(id -> level(key, id, decay(id, own), kept(key, id))),
                        named.stream()
                                .map(candidate -> new Factor.Level(
                                        Spelling.of(candidate), List.of(key + "=" + Spelling.yaml(candidate))))));
    }

    /** What the project's block says of the site, as far as another method takes it. */
    private String kept(String key, String id) {
        List<String> options = key.equals("wake")
                ? WAKE_KEYS_OF_THE_SITE
                : key.equals("profile") && !id.equals("none") ? FOREST_KEYS : List.of();
        return options.stream()
                .flatMap(option -> root
                        .get(key)
                        .flatMap(block -> block.get(option))
                        .map(value -> ", " + option + ": " + Spelling.yaml(value))
                        .stream())
                .collect(joining());
    }

    private static Factor.Level level(String key, String id, Optional<String> decay, String kept) {
        String options = decay.map(value -> ", decay: " + value).orElse("") + kept;
        return new Factor.Level(
                id + decay.map(value -> ", decay " + value).orElse(""),
                List.of(key + "=" + (options.isEmpty() ? id : "{method: " + id + options + "}")));
    }

    /** The decay says whether a site is on land or at sea, so it goes over from one PARK to the other. */
    private Optional<String> decay(String id, Choice<?> own) {
        Double to = USUAL_DECAYS.get(id);
        Double from = USUAL_DECAYS.get(own.installed().id());
        return to == null || from == null
                ? Optional.empty()
                : root.get("wake")
                        .flatMap(block -> block.get("decay"))
                        .map(decay -> Words.plain(Math.rint(1e4 * decay.number() * to / from) / 1e4));
    }

    private static Factor withOwn(String name, String key, Stream<Factor.Level> others) {
        return new Factor(
                name,
                key,
                Stream.concat(Stream.of(Factor.Level.OWN), others).distinct().toList());
    }
}
