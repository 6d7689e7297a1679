package org.windlass.core.read;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.FileName;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.read.TurbineReader;
import org.windlass.api.results.Stage;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.site.Turbine;
import org.windlass.api.site.TurbineType;
import org.windlass.core.files.DataFiles;
import org.windlass.core.files.Readers;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.FarmFiles;
import org.windlass.core.project.Named;
import org.windlass.core.project.Neighbour;
import org.windlass.core.project.TurbineMake;
import org.windlass.core.project.Use;
import org.windlass.io.text.Suggestions;

/** Reads the turbine types and the layout, and joins them. */
public final class FarmReader {
    private static final double HIGHEST_HUB_M = 500;
    private static final double FURTHEST_M = 1e8;
    private static final double FURTHEST_NEIGHBOUR_M = 200_000;

    private record Placed(LayoutReader.Placement placement) implements Named {
        @Override
        public String name() {
            return placement.name();
        }

        @Override
        public Location location() {
            return placement.location();
        }
    }

    /** The declared types and the layout's turbines, each in their order. */
    public record Farm(List<TurbineType> types, List<Turbine> turbines, Neighbours neighbours) {
        public static final Farm NONE = new Farm(List.of(), List.of(), Neighbours.NONE);
    }

    /** The turbines of other farms, each named after its farm. */
    public record Neighbours(List<Turbine> existing, List<Turbine> future) {
        static final Neighbours NONE = new Neighbours(List.of(), List.of());

        public List<Turbine> all() {
            return Stream.concat(existing.stream(), future.stream()).toList();
        }
    }

    private record Listed(Turbine turbine, Location location) {}

    /** {@code suggestedHubM} is from the type's file. */
    private record Make(
            TurbineMake keys, TurbineType type, @Nullable Double suggestedHubM) {}

    private final DataFiles files;
    private final Readers readers;
    private final ProjectMap map;
    private final Journal journal;

    public FarmReader(DataFiles files, Readers readers, ProjectMap map, Journal journal) {
        this.files = files;
        this.readers = readers;
        this.map = map;
        this.journal = journal;
    }

    /** What has no fault. The faults go to the problems. */
    public Farm read(FarmFiles farm, Use use, boolean mapsEnergy, Problems problems) {
        Map<TurbineMake, Make> makes = new LinkedHashMap<>();
        problems.attemptEach(farm.turbineTypes(), this::read).forEach(make -> makes.put(make.keys(), make));
        List<TurbineType> types = makes.values().stream().map(Make::type).toList();
        FileName layout = farm.layout();
        if (layout == null && farm.layoutChanges().isEmpty()) {
            if (use.turbineType() != null || use.hubHeightM() != null) {
                problems.add(
                        use.location(),
                        "use changes the turbines, and the project has no layout.",
                        "Add a layout, or remove turbine_type and hub_height_m.");
            }
            if (!farm.turbineTypes().isEmpty() && !mapsEnergy) {
                journal.at(Stage.READ)
                        .warning("The project has turbine types but no layout, so no energy is calculated.");
            }
            return new Farm(types, List.of(), Neighbours.NONE);
        }
        List<Listed> own = turbines(
                problems.attempt(() -> LayoutChanges.apply(
                                layout == null ? List.of() : placements(layout, farm.layoutCrs()),
                                farm,
                                use,
                                journal.at(Stage.READ)))
                        .orElse(List.of()),
                null,
                farm,
                makes,
                problems);
        List<Listed> existing = new ArrayList<>();
        List<Listed> future = new ArrayList<>();
        for (Neighbour neighbour : farm.neighbours()) {
            List<Listed> theirs = turbines(
                    problems.attempt(() -> placements(neighbour)).orElse(List.of()), neighbour, farm, makes, problems);
            checkNear(neighbour, theirs, own, problems);
            (neighbour.future() ? future : existing).addAll(theirs);
        }
        List<Listed> all =
                Stream.of(own, existing, future).flatMap(List::stream).toList();
        Spacing.check(bare(all), all.stream().map(Listed::location).toList(), journal.at(Stage.READ), problems);
        return new Farm(types, bare(own), new Neighbours(bare(existing), bare(future)));
    }

    private static List<Turbine> bare(List<Listed> listed) {
        return listed.stream().map(Listed::turbine).toList();
    }

    private static void checkNear(Neighbour neighbour, List<Listed> theirs, List<Listed> own, Problems problems) {
        theirs.stream()
                .filter(other -> !own.isEmpty()
                        && own.stream()
                                .allMatch(one -> one.turbine()
                                                .hub()
                                                .position()
                                                .distanceM(other.turbine().hub().position())
                                        > FURTHEST_NEIGHBOUR_M))
                .findFirst()
                .ifPresent(far -> problems.add(
                        far.location(),
                        far.turbine().name() + " is over " + Words.plain(FURTHEST_NEIGHBOUR_M / 1000)
                                + " km from the farm, where its wake has no effect.",
                        "Check that east comes before north, and the layout_crs of " + neighbour.name() + "."));
    }

    /** {@code neighbour} is null for the farm's own. */
    private List<Listed> turbines(
            List<LayoutReader.Placement> placements,
            @Nullable Neighbour neighbour,
            FarmFiles farm,
            Map<TurbineMake, Make> makes,
            Problems problems) {
        Named.checkUnique(placements.stream().map(Placed::new).toList(), problems);
        boolean ofOneType = farm.turbineTypes().size() == 1
                && placements.stream()
                                .map(LayoutReader.Placement::type)
                                .filter(type -> type != null
                                        && !type.equalsIgnoreCase(
                                                farm.turbineTypes().get(0).name()))
                                .distinct()
                                .count()
                        <= 1
                && placements.stream()
                                .filter(one -> farm.layoutChanges().stream()
                                        .noneMatch(change -> change.name().equalsIgnoreCase(one.name())))
                                .map(LayoutReader.Placement::type)
                                .distinct()
                                .count()
                        <= 1;
        List<Listed> turbines = new ArrayList<>();
        for (LayoutReader.Placement placement : placements) {
            problems.attempt(() -> makeOf(placement, neighbour, farm.turbineTypes(), ofOneType))
                    .map(makes::get)
                    .flatMap(make ->
                            problems.attempt(() -> new Turbine(placement.name(), hubOf(placement, make), make.type())))
                    .ifPresent(turbine -> turbines.add(new Listed(turbine, placement.location())));
        }
        return turbines;
    }

    private List<LayoutReader.Placement> placements(Neighbour neighbour) {
        return placements(neighbour.layout(), neighbour.layoutCrs()).stream()
                .map(one -> new LayoutReader.Placement(
                        neighbour.name() + " " + one.name(),
                        one.position(),
                        one.hubHeightM(),
                        neighbour.turbineType() != null ? neighbour.turbineType() : one.type(),
                        one.location()))
                .toList();
    }

    private List<LayoutReader.Placement> placements(FileName layout, @Nullable String layoutCrs) {
        DataFile file = files.open(layout);
        return Layouts.onMap(
                Layouts.read(file, readers), layoutCrs, layout.location(), map, journal.at(Stage.READ, file.name()));
    }

    private Make read(TurbineMake make) {
        Findings findings = journal.at(Stage.READ, make.name());
        DataFile file = files.open(make.data());
        TurbineReader.Model model =
                TurbineFiles.model(TurbineFiles.read(file, make.name(), readers), make.curves(), make.location());
        TurbineType type = new TurbineType(
                make.name(),
                diameterM(make, model, findings),
                TurbineFiles.curves(model, make.curves(), make.location(), findings));
        CurveCheck.check(type, make.location(), findings);
        return new Make(make, type, model.hubHeightM());
    }

    private static double diameterM(TurbineMake make, TurbineReader.Model model, Findings findings) {
        Double given = make.rotorDiameterM();
        Double stated = model.rotorDiameterM();
        if (given != null && stated != null && Math.abs(given - stated) > 1) {
            findings.warning("rotor_diameter_m is " + Words.plain(given) + ", and is used, but the turbine's file says "
                    + Words.plain(stated) + " m. Check that it is the right file.");
        }
        if (given == null && stated == null) {
            throw new InputException(
                    make.location(),
                    make.name() + " has no rotor_diameter_m, and its file does not give one.",
                    "Add rotor_diameter_m.");
        }
        return requireNonNullElse(given, stated);
    }

    /** {@code ofOneType} is whether the project and the layout each have one type, whatever its name. */
    private TurbineMake makeOf(
            LayoutReader.Placement placement,
            @Nullable Neighbour neighbour,
            List<TurbineMake> makes,
            boolean ofOneType) {
        String type = placement.type();
        Optional<TurbineMake> named = makes.stream()
                .filter(make -> make.name().equalsIgnoreCase(type))
                .findFirst();
        if (named.isEmpty() && makes.size() == 1 && (type == null || ofOneType)) {
            if (neighbour != null) {
                journal.at(Stage.READ)
                        .warning(
                                "The turbines of the neighbour " + neighbour.name()
                                        + (type == null ? " have no type" : " are of type " + Words.quote(type))
                                        + ", and are taken to be the project's only type, "
                                        + makes.get(0).name()
                                        + ". Their wakes depend on it. Add their type to turbine_types, and name it as the neighbour's turbine_type.");
            } else if (type != null) {
                journal.at(Stage.READ)
                        .warning("The layout's turbines are of type " + Words.quote(type)
                                + ", and are taken to be the project's only type, "
                                + makes.get(0).name() + ". Give both one name if they are the same.");
            }
            return makes.get(0);
        }
        return named.orElseThrow(() -> {
            List<String> names = makes.stream().map(TurbineMake::name).toList();
            return new InputException(
                    placement.location(),
                    placement.name()
                            + (type == null
                                    ? " has no type."
                                    : " is of type " + Words.quote(type)
                                            + ", which is not among the project's turbine_types."),
                    Suggestions.didYouMean(requireNonNullElse(type, ""), names)
                            + "In the column turbine_type, name one of " + Words.list(names) + ".");
        });
    }

    private Point hubOf(LayoutReader.Placement placement, Make make) {
        Double heightM = placement.hubHeightM() != null
                ? placement.hubHeightM()
                : make.keys().hubHeightM();
        if (heightM == null && make.suggestedHubM() != null) {
            heightM = make.suggestedHubM();
            journal.at(Stage.READ, make.keys().name())
                    .warning("No hub height is given, so it is the " + Words.plain(heightM)
                            + " m of the turbine's file. Most types come on several towers: give hub_height_m.");
        }
        if (heightM == null) {
            throw new InputException(
                    placement.location(),
                    placement.name() + " has no hub height.",
                    "Give hub_height_m in the layout, or with the turbine type.");
        }
        double radiusM = make.type().rotorDiameterM() / 2;
        if (!(heightM >= radiusM && heightM <= HIGHEST_HUB_M)) {
            throw new InputException(
                    placement.location(),
                    placement.name() + " has a hub height of " + Words.plain(heightM) + " m, but a rotor of "
                            + Words.plain(2 * radiusM) + " m needs " + Words.plain(radiusM) + " to "
                            + Words.plain(HIGHEST_HUB_M) + " m.",
                    "Give the hub's height above the ground, in metres.");
        }
        if (!(placement.position().distanceM(new Position(0, 0)) < FURTHEST_M)) {
            throw new InputException(
                    placement.location(),
                    placement.name() + " lies on no map of the Earth.",
                    "Give its position in metres, and check its decimal mark.");
        }
        return new Point(placement.position(), heightM);
    }
}
