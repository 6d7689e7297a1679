package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.loss.Plant;
import org.windlass.api.read.FileName;
import org.windlass.api.results.Stage;
import org.windlass.api.site.Position;
import org.windlass.api.site.Turbine;
import org.windlass.core.cache.Stages;
import org.windlass.core.files.DataFiles;
import org.windlass.core.files.LentFiles;
import org.windlass.core.files.Readers;
import org.windlass.core.journal.Journal;
import org.windlass.core.meter.Meter;
import org.windlass.core.meter.MeterReader;
import org.windlass.core.project.Comparison;
import org.windlass.core.project.FarmFiles;
import org.windlass.core.project.MapKeys;
import org.windlass.core.project.MapOrder;
import org.windlass.core.project.Mast;
import org.windlass.core.project.Metered;
import org.windlass.core.project.Probe;
import org.windlass.core.project.Project;
import org.windlass.core.project.Requirement;
import org.windlass.core.project.Use;
import org.windlass.core.read.FarmReader;
import org.windlass.core.read.MapFrame;
import org.windlass.core.read.ProjectFile;
import org.windlass.core.read.ProjectFolder;
import org.windlass.core.read.ProjectMap;
import org.windlass.core.read.ProjectText;
import org.windlass.core.terrain.Sheets;
import org.windlass.host.options.Binder;
import org.windlass.host.plugin.Catalog;
import org.windlass.host.plugin.LoadedPlugin;
import org.windlass.io.table.DecimalMark;

/** Reads and cleans all inputs. It goes on after a fault, through every part that is sound, and then reports them all. */
public final class Preparation {
    private static final double CENTRE_STEP_M = 1000;
    private static final double NEAR_MAST_M = 5000;

    private static final double FAR_MAST_M = 100_000;

    private Preparation() {}

    /** With {@code earlier}, the ground and the flow are those of another layout of the same project, as far as they reach. */
    public static Prepared prepare(
            ProjectText text, Catalog catalog, Stages stages, Journal journal, @Nullable Field earlier) {
        Problems problems = new Problems();
        ProjectFile file = new ProjectFile(text, catalog, journal.at(Stage.READ), problems);
        ProjectFolder folder = folder(text, file, catalog);
        DataFiles files = folder.files(journal);
        Readers readers = folder.readers(journal);
        ProjectMap map = folder.map(journal);
        problems.attemptEach(file.sound(Requirement.class), required -> required.metBy(catalog.plugins()));
        file.sound(LoadedPlugin.class).forEach(journal::tookPart);
        problems.attemptEach(file.sound(FileName.class), files::find);
        Stations.All stations = new Stations(file, folder, stages, journal, problems).all(() -> targets(file, folder));
        List<Site.Source> masts = stations.masts();
        FarmReader.Farm farm = farm(file, folder, journal, problems);
        if (map.crs() != null) {
            file.sound(Mast.class).forEach(mast -> refuseDegrees(mast, farm.turbines(), problems));
        }
        Optional<MapFrame> frame = file.project()
                .flatMap(project ->
                        problems.attempt(() -> map.frame(centre(project, farm.turbines()), project.latitudeDeg())));
        Sheets sheets = new Sheets(files, readers, map, journal);
        List<Rival> rivals =
                problems.attemptEach(file.sound(Comparison.class), comparison -> Rival.read(comparison, sheets));
        Optional<Bounds> bounds =
                file.project().flatMap(project -> problems.attempt(() -> Bounds.of(project.constraints(), sheets)));
        // Without a sound mast there is no place to read the terrain around.
        Optional<Field> field = frame.filter(unused -> !masts.isEmpty())
                .flatMap(known -> problems.attempt(() -> earlier != null && earlier.covers(farm.turbines())
                        ? earlier.in(stages)
                        : Field.of(file.project().orElseThrow(), known, masts, farm, folder, stages, journal)));
        problems.throwIfAny();
        Project project = file.project().orElseThrow();
        Site site = new Site(
                requireNonNullElse(project.name(), project.masts().get(0).name()),
                project,
                map,
                masts,
                stations.references(),
                farm.types(),
                farm.turbines(),
                farm.neighbours(),
                field.orElseThrow(),
                rivals,
                bounds.orElseThrow(),
                file.settings(),
                file.sound(Binder.Selected.class),
                stages);
        Bounds.warn(site, journal.at(Stage.READ));
        problems.attempt(() -> {
            EnergyStage.check(site, journal.at(Stage.ENERGY));
            return site;
        });
        List<ReadyLoss> losses = List.of();
        if (!site.turbines().isEmpty() && !project.losses().isEmpty()) {
            Plant plant = Logbook.of(site).plant(new LentFiles(files, readers));
            losses =
                    problems.attemptEach(project.losses(), item -> ReadyLoss.of(item, plant, journal.at(Stage.LOSSES)));
        }
        if (project.metered() != null && losses.size() == project.losses().size()) {
            Metered metered = project.metered();
            List<ReadyLoss> all = losses;
            problems.attemptEach(metered.meters(), gauge -> MeterScope.of(metered, gauge, all));
        }
        List<Meter> meters = Optional.ofNullable(project.metered())
                .flatMap(keys -> problems.attempt(() -> meters(keys, site, files, journal)))
                .orElse(List.of());
        problems.throwIfAny();
        return new Prepared(
                site,
                folder,
                losses,
                meters,
                Stream.concat(Stream.of(text.asInput()), journal.inputs().stream())
                        .toList());
    }

    /** The turbines alone, as far as they have no fault. */
    public static FarmReader.Farm farm(ProjectText text, Catalog catalog, Problems problems) {
        ProjectFile file = new ProjectFile(text, catalog, Findings.NONE, new Problems());
        return farm(file, folder(text, file, catalog), new Journal(), problems);
    }

    private static ProjectFolder folder(ProjectText text, ProjectFile file, Catalog catalog) {
        return new ProjectFolder(
                text.folder(),
                file.sound(DecimalMark.class).stream().findFirst().orElse(null),
                file.sound(MapKeys.class).stream().findFirst().orElse(MapKeys.NONE),
                catalog);
    }

    private static FarmReader.Farm farm(ProjectFile file, ProjectFolder folder, Journal journal, Problems problems) {
        FarmReader reader =
                new FarmReader(folder.files(journal), folder.readers(journal), folder.map(journal), journal);
        return file.sound(FarmFiles.class).stream()
                .findFirst()
                .map(keys -> reader.read(
                        keys,
                        file.project().map(Project::use).orElse(Use.ALL),
                        !file.sound(MapOrder.class).isEmpty(),
                        problems))
                .orElse(FarmReader.Farm.NONE);
    }

    /** Where the turbines are, or else the probes. Faults in the layout are reported when its turn comes. */
    private static List<Position> targets(ProjectFile file, ProjectFolder folder) {
        List<Turbine> turbines =
                farm(file, folder, new Journal(), new Problems()).turbines();
        return turbines.isEmpty()
                ? file.sound(Probe.class).stream().map(Probe::position).toList()
                : turbines.stream().map(turbine -> turbine.hub().position()).toList();
    }

    /** A stand-in such as [0, 0] has no decimals. */
    private static void refuseDegrees(Mast mast, List<Turbine> turbines, Problems problems) {
        Position position = mast.position();
        if (DoubleStream.of(position.xM(), position.yM())
                        .allMatch(value -> Math.abs(value) <= 180 && value != Math.rint(value))
                && turbines.stream()
                        .anyMatch(turbine -> turbine.hub().position().distanceM(position) > FAR_MAST_M)) {
            problems.add(
                    mast.location(),
                    "The position of " + mast.name() + " looks like degrees, and is far from the turbines.",
                    "Give it in the metres of crs, as [east, north].");
        }
    }

    private static List<Meter> meters(Metered keys, Site site, DataFiles files, Journal journal) {
        if (site.turbines().isEmpty()) {
            throw new InputException(
                    keys.location(),
                    "Metered energy needs turbines, and the project has no layout.",
                    "Add a layout, or remove metered.");
        }
        MeterStage.windOf(site, keys, keys.reference());
        return MeterReader.read(files.open(keys.data()), keys, site.turbines(), journal.at(Stage.METERED));
    }

    /** With a layout on mapped terrain it is the first mast, or far from that a whole kilometre. So moving a turbine leaves the ground, and what is cached for it, as it is. */
    private static Position centre(Project project, List<Turbine> turbines) {
        List<Position> positions = turbines.isEmpty()
                ? project.masts().stream().map(Mast::position).toList()
                : turbines.stream().map(turbine -> turbine.hub().position()).toList();
        boolean steady = !turbines.isEmpty() && project.terrain().isMapped();
        ToDoubleFunction<ToDoubleFunction<Position>> mean = coordinate -> {
            double exactM = positions.stream().mapToDouble(coordinate).average().orElseThrow();
            return steady ? CENTRE_STEP_M * Math.rint(exactM / CENTRE_STEP_M) : exactM;
        };
        Position middle = new Position(mean.applyAsDouble(Position::xM), mean.applyAsDouble(Position::yM));
        Position mast = project.masts().get(0).position();
        return steady && mast.distanceM(middle) <= NEAR_MAST_M ? mast : middle;
    }
}
