package org.windlass.plugins.openfoam;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.site.Point;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.wind.Sectors;

/** The flow across one site. A direction is solved when a start first needs it. */
final class SolvedFlow implements FlowModel.Flow {
    private final Plan plan;
    private final Solutions campaign;
    private final Optional<FlowModel.Rival> rival;
    private final IdentityHashMap<FlowModel.Start, Departure> departures = new IdentityHashMap<>();

    SolvedFlow(Plan plan, Solutions campaign, Optional<FlowModel.Rival> rival) {
        this.plan = plan;
        this.campaign = campaign;
        this.rival = rival;
    }

    @Override
    public List<Optional<FlowModel.Transfer>> carry(List<FlowModel.Route> routes, Findings findings) {
        Set<FlowModel.Start> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<FlowModel.Start> starts =
                routes.stream().map(FlowModel.Route::from).filter(seen::add).toList();
        List<Integer> sectors = starts.stream()
                .flatMap(start -> Departure.windy(start.climate(), plan.sectors()).stream())
                .distinct()
                .sorted()
                .toList();
        campaign.solve(sectors);
        List<Direction> solved = starts.stream()
                .flatMap(start -> departure(start).solutions.stream())
                .distinct()
                .sorted(Comparator.comparingDouble(Direction::degrees))
                .toList();
        report(solved, findings);
        starts.forEach(start -> doubt(start, departure(start), findings));
        if (!solved.isEmpty() && solved.size() < plan.sectors().count()) {
            findings.warning(
                    "Only the wind from " + directions(solved)
                            + " is solved, since there is hardly any other. A flow case from another direction takes the flow of the nearest of those, and is wrong.");
        }
        return routes.parallelStream()
                .map(route -> plan.domain().isBuried(route.to())
                        ? Optional.<FlowModel.Transfer>empty()
                        : Optional.of(requireNonNull(departures.get(route.from()))
                                .to(solution -> sample(solution, route.to()))))
                .toList();
    }

    @Override
    public Optional<FlowModel.Transfer> generalise(FlowModel.Start from, double heightM, double roughnessM) {
        return Optional.of(departure(from).to(solution -> solution.overPlain(roughnessM, heightM)));
    }

    @Override
    public String program() {
        return campaign.program();
    }

    @Override
    public boolean knowsShear() {
        return true;
    }

    @Override
    public Optional<FlowModel.Rival> rival() {
        return rival;
    }

    private Departure departure(FlowModel.Start start) {
        return departures.computeIfAbsent(start, unused -> {
            List<Integer> windy = Departure.windy(start.climate(), plan.sectors());
            Set<Integer> sectors = new TreeSet<>(windy);
            Departure departure;
            do {
                campaign.solve(sectors);
                List<Direction> solutions = sectors.stream().map(campaign::of).toList();
                departure = new Departure(
                        solutions,
                        solutions.stream()
                                .map(solution -> atStart(solution, start))
                                .toList(),
                        plan.sectors());
            } while (sectors.addAll(departure.lacking(windy, plan.sectors())));
            return departure;
        });
    }

    private static Sample atStart(Direction solution, FlowModel.Start start) {
        Column plainM = start.plainRoughnessM();
        return plainM == null
                ? sample(solution, start.point())
                : solution.overPlain(
                        plainM.get(new Sectors(plainM.size())
                                .indexOf(solution.degrees() - start.climate().firstCentreDeg())),
                        start.point().heightM());
    }

    private static Sample sample(Direction solution, Point point) {
        return solution.site().at(point.position(), point.heightM());
    }

    private static void doubt(FlowModel.Start start, Departure departure, Findings findings) {
        List<Direction> separated = IntStream.range(0, departure.solutions.size())
                .filter(i -> departure.atStart.get(i).separated())
                .mapToObj(departure.solutions::get)
                .toList();
        if (!separated.isEmpty()) {
            findings.warning(
                    start.name() + " stands in separated flow for the wind from " + directions(separated)
                            + ". The model is least sure there, and its error goes into every turbine. Measure on a crest or on open ground.");
        }
    }

    private static void report(List<Direction> solutions, Findings findings) {
        if (solutions.isEmpty()) {
            return;
        }
        findings.table(new Table(
                "OpenFOAM's solutions",
                "Wind from",
                List.of(
                        new Table.Heading("Cells", "", 0),
                        new Table.Heading("Upwind roughness", "m", 4),
                        new Table.Heading("Attempts", "", 0),
                        new Table.Heading("Iterations of the last", "", 0)),
                solutions.stream()
                        .map(solution -> new Table.Row(
                                directions(List.of(solution)),
                                Column.of(
                                        (double) solution.site().mesh.grid.cells(),
                                        solution.site().mesh.inflowRoughnessM,
                                        List.of(Numerics.values()).indexOf(solution.site().numerics) + 1,
                                        solution.site().iterations)))
                        .toList()));
        for (Numerics numerics : List.of(Numerics.DAMPED, Numerics.FIRST_ORDER)) {
            List<Direction> retried = solutions.stream()
                    .filter(solution -> solution.site().numerics == numerics)
                    .toList();
            if (!retried.isEmpty()) {
                findings.warning(
                        "The wind from " + directions(retried) + " converged only with " + numerics.words + ". "
                                + (numerics == Numerics.DAMPED
                                        ? "The flow may be unsteady there."
                                        : "That smears the flow, and overstates the wind in the lee of hills.")
                                + " Check it with another preset.");
            }
        }
    }

    private static String directions(List<Direction> solutions) {
        return Words.list(solutions.stream()
                .map(solution -> Words.plain(solution.degrees()) + "°")
                .toList());
    }
}
