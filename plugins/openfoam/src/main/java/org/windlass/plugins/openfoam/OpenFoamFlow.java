package org.windlass.plugins.openfoam;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Problems;
import org.windlass.api.Selection;
import org.windlass.api.Words;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Landscape;
import org.windlass.api.map.Raster;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.wind.Sectors;

/** Reynolds-averaged flow in neutral air. Unlike a linear model, it lets the flow separate behind steep slopes. */
@Extension
public final class OpenFoamFlow implements FlowModel<OpenFoamFlow.Options> {
    private static final int LEAST_USUAL_DIRECTIONS = 12;

    public record Options(
            @Option(doc = "The fineness of the mesh: cells of 80, 40 or 20 m along the wind.", byDefault = "standard")
            Preset preset,

            @Option(doc = "The cells' length along the wind, in place of the preset's.", min = 5, max = 500) @Nullable
            Double cellM,

            @Option(
                    doc = "The number of directions, of which those with wind are solved.",
                    byDefault = "12",
                    min = 4,
                    max = 72)
            int directions,

            @Option(
                    doc =
                            "West, south, east and north of the area of fine cells. Without it, that around the turbines, probes and maps.")
            @Nullable
            List<Double> refinedArea,

            @Option(doc = "The flow model that it is compared with.", byDefault = "linear")
            Selection<FlowModel<?>> compareWith) {
        public Options {
            if (refinedArea != null
                    && (refinedArea.size() != 4
                            || refinedArea.get(0) >= refinedArea.get(2)
                            || refinedArea.get(1) >= refinedArea.get(3))) {
                throw new InputException(
                        "refined_area is no rectangle.",
                        "Give [west, south, east, north] in the project's coordinates.");
            }
        }

        @Nullable
        Extent area() {
            return refinedArea == null
                    ? null
                    : new Extent(refinedArea.get(0), refinedArea.get(1), refinedArea.get(2), refinedArea.get(3));
        }
    }

    @Override
    public String id() {
        return "openfoam";
    }

    @Override
    public String description() {
        return "RANS with the k-ε model on OpenFOAM, for steep terrain. It takes minutes for each direction.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    /** The refined area reaches up to 600 m beyond the site. */
    @Override
    public Extent reach(Extent site, Options options) {
        return Extent.of(Stream.concat(Stream.of(site), Stream.ofNullable(options.area()))
                        .flatMap(one -> one.corners().stream())
                        .toList())
                .grown(Domain.PLAIN_M + 1000);
    }

    @Override
    public Flow prepare(Setting setting, Options options, Findings findings) {
        Landscape landscape = setting.landscape();
        if (landscape.roughnessM() == null) {
            findings.warning(
                    "The ground has no roughness, so the flow model takes " + Landscape.USUAL_ROUGHNESS_M
                            + " m, as for open fields. Forest, towns or water would change the wind by several percent. Give terrain.roughness.");
        }
        if (!landscape.obstacles().isEmpty()) {
            findings.warning(
                    "The model openfoam leaves out the obstacles, so a mast or a turbine in their shelter gets the wrong wind. The model linear counts them.");
        }
        Domain domain = new Domain(
                Refinement.of(setting, options.area(), findings),
                landscape,
                requireNonNullElse(landscape.roughnessM(), Raster.uniform(Landscape.USUAL_ROUGHNESS_M)));
        List<String> buried = Stream.concat(setting.masts().stream(), setting.targets().stream())
                .filter(landmark -> domain.isBuried(landmark.point()))
                .map(landmark ->
                        landmark.name() + " at " + Words.plain(landmark.point().heightM()) + " m")
                .toList();
        if (!buried.isEmpty()) {
            throw new InputException(
                    "The flow model cannot give the wind among trees, or within three roughness lengths of the ground: "
                            + Words.list(buried) + ".",
                    "Check the positions and heights. If the ground there is open, correct the map with terrain.areas.");
        }
        Plan plan = new Plan(
                domain,
                options.preset(),
                requireNonNullElse(options.cellM(), options.preset().cellM),
                new Sectors(options.directions()));
        Cost cost = Cost.of(plan);
        cost.check(plan.sectors().count());
        Installation installation = Installation.find();
        if (installation.version() != Installation.TESTED) {
            findings.warning("OpenFOAM " + installation.version() + " has not been validated with Windlass; only "
                    + Installation.TESTED + " has. It is checked on a plain alone.");
        }
        String size = "OpenFOAM " + installation.version() + " solves each direction that has wind on "
                + cost.describe() + ".";
        findings.info(size);
        setting.notice().accept(size);
        if (options.directions() < LEAST_USUAL_DIRECTIONS) {
            findings.warning("With " + options.directions() + " directions, a wind takes the flow of one that is up to "
                    + Words.fixed(180.0 / options.directions(), 0)
                    + "° away. Near steep ground that may halve or double it. Use 12 or more.");
        }
        findings.assumption(
                "The flow is that of neutral air, without the Earth's rotation. Stable nights and thermal winds are not modelled.");
        return new SolvedFlow(
                plan,
                new Solutions(plan, cost, installation, setting),
                rival(setting, options.compareWith(), findings));
    }

    private static Optional<Rival> rival(Setting setting, Selection<FlowModel<?>> selection, Findings findings) {
        Problems problems = new Problems();
        Optional<Rival> rival = problems.attempt(
                () -> new Rival(selection.label(), selection.call(method -> prepare(method, selection, setting))));
        problems.all()
                .forEach(problem ->
                        findings.info("There is no comparison with " + selection.label() + ". " + problem.cause()));
        return rival;
    }

    private static <O extends Record> Flow prepare(
            FlowModel<O> method, Selection<FlowModel<?>> selection, Setting setting) {
        return method.prepare(setting, selection.optionsOf(method), Findings.NONE);
    }
}
