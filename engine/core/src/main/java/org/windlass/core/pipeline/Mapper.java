package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.map.ResourceMap;
import org.windlass.api.results.Stage;
import org.windlass.api.site.Point;
import org.windlass.api.site.TurbineType;
import org.windlass.api.stage.FlowModel;
import org.windlass.core.Progress;
import org.windlass.core.cache.Stages;
import org.windlass.core.journal.Journal;
import org.windlass.core.resource.ArcTables;
import org.windlass.core.resource.FreeWind;
import org.windlass.core.resource.SectorMix;

/** Calculates one resource map, each node as a probe would be. */
final class Mapper {
    private static final int NODES_A_CALL = 4096;

    /** Energy is calculated for air densities this far apart, and is linear between. */
    private static final double DENSITY_STEP_KG_M3 = 0.02;

    private record Duty(int mast, int densityStep) {}

    /** One node on its way. {@code masts} are those of its parts, and {@code rivals} the same by another flow model, if that has them all. */
    private record Node(
            int index,
            List<Integer> masts,
            List<SectorMix.Part> parts,
            List<SectorMix.Part> rivals,
            double elevationM,
            double densityKgM3) {}

    private final MapPlan plan;
    private final MapStep inputs;
    private final List<MastAir> airs;
    private final Journal journal;
    private final Map<Integer, ArcTables> tables = new HashMap<>();
    private final Map<Duty, ToDoubleFunction<FlowModel.Transfer>> powers = new HashMap<>();
    private final MapSheets sheets;
    private final Optional<Carrier.Other> comparison;

    Mapper(MapStep inputs, Stages stages, Journal journal) {
        this.inputs = inputs;
        this.journal = journal;
        plan = inputs.plan();
        airs = inputs.masts().stream()
                .map(mast -> new MastAir(mast.air(), inputs.energy(), stages, journal))
                .toList();
        comparison = Optional.ofNullable(inputs.rival());
        sheets = new MapSheets(plan, comparison.map(Carrier.Other::name).orElse(null));
    }

    ResourceMap map(Progress progress) {
        int[] nodes = plan.nodes().stream()
                .filter(node -> !inputs.grounds().isUnknown(inputs.frame().onGround(plan.position(node))))
                .toArray();
        int done = 0;
        for (int first = 0; first < nodes.length; first += NODES_A_CALL) {
            progress.note("Mapping " + plan.name() + ": " + 100L * first / nodes.length + " %");
            List<Node> carried = carry(Arrays.copyOfRange(nodes, first, Math.min(nodes.length, first + NODES_A_CALL)));
            carried.forEach(this::prepareEnergy);
            carried.parallelStream().forEach(node -> {
                sheets.put(
                        node.index(),
                        node.elevationM(),
                        new SectorMix(node.parts()),
                        node.densityKgM3(),
                        grossMwh(node));
                if (comparison.isPresent()) {
                    sheets.compare(
                            node.index(),
                            node.rivals().isEmpty() ? Double.NaN : new SectorMix(node.rivals()).meanSpeedMs(),
                            node.parts().stream()
                                    .mapToDouble(part -> part.weight()
                                            * part.tables().mean(part.transfer().separated()))
                                    .sum());
                }
            });
            done += carried.size();
        }
        if (done == 0) {
            throw new InputException(
                    plan.location(),
                    "The map " + plan.name()
                            + " has no node at which the terrain is known and the flow model gives a wind.",
                    "Check its boundary and its height.");
        }
        Findings findings = journal.at(Stage.FLOW, "Map " + plan.name());
        if (nodes.length < plan.nodes().cardinality()) {
            findings.warning("It is blank at " + Words.count(plan.nodes().cardinality() - nodes.length, "node")
                    + " where the terrain's maps have no data, and uncertain near them. Use larger maps.");
        }
        if (done < nodes.length) {
            findings.info("It is blank at " + Words.count(nodes.length - done, "node")
                    + " for which the flow model gives no wind.");
        }
        return sheets.map(inputs.crs() == null ? null : inputs.crs().definition());
    }

    /** Those that every mast which counts can reach. */
    private List<Node> carry(int[] nodes) {
        List<Column> weights = Arrays.stream(nodes)
                .mapToObj(node -> inputs.weightsAt(plan.position(node)))
                .toList();
        List<List<Integer>> counting = weights.stream()
                .map(own -> IntStream.range(0, own.size())
                        .filter(mast -> own.get(mast) > 0)
                        .boxed()
                        .toList())
                .toList();
        List<Carrier.Leg> legs = new ArrayList<>();
        for (int i = 0; i < nodes.length; i++) {
            for (int mast : counting.get(i)) {
                legs.add(new Carrier.Leg(
                        requireNonNull(inputs.masts().get(mast).wind()),
                        new Point(plan.position(nodes[i]), plan.heightM())));
            }
        }
        Iterator<Optional<FreeWind>> winds =
                inputs.carrier().solve(legs, journal.at(Stage.FLOW)).iterator();
        Iterator<Optional<FreeWind>> theirs = comparison
                .flatMap(other -> new Problems().attempt(() -> other.carrier().solve(legs, Findings.NONE)))
                .orElse(Collections.nCopies(legs.size(), Optional.empty()))
                .iterator();
        List<Node> carried = new ArrayList<>();
        for (int i = 0; i < nodes.length; i++) {
            double elevationM = inputs.grounds().elevationM(inputs.frame().onGround(plan.position(nodes[i])));
            double densityKgM3 = 0;
            List<SectorMix.Part> parts = new ArrayList<>();
            List<SectorMix.Part> rivals = new ArrayList<>();
            for (int mast : counting.get(i)) {
                double weight = weights.get(i).get(mast);
                Function<FreeWind, SectorMix.Part> part = wind -> new SectorMix.Part(
                        tables.computeIfAbsent(mast, unused -> new ArcTables(wind.resource())),
                        wind.transfer(),
                        weight);
                winds.next().map(part).ifPresent(parts::add);
                theirs.next().map(part).ifPresent(rivals::add);
                densityKgM3 += weight * airs.get(mast).densityKgM3(elevationM, plan.heightM());
            }
            if (parts.size() == counting.get(i).size()) {
                carried.add(new Node(
                        nodes[i],
                        counting.get(i),
                        parts,
                        rivals.size() == parts.size() ? rivals : List.of(),
                        elevationM,
                        densityKgM3));
            }
        }
        return carried;
    }

    /** The plugins are called from this thread alone. */
    private void prepareEnergy(Node node) {
        TurbineType turbine = plan.turbine();
        for (int i = 0; turbine != null && i < 2 * node.masts().size(); i++) {
            powers.computeIfAbsent(
                    new Duty(node.masts().get(i / 2), (int) (node.densityKgM3() / DENSITY_STEP_KG_M3) + i % 2),
                    duty -> requireNonNull(tables.get(duty.mast()))
                            .meanPowerKw(EnergyStage.curve(
                                    turbine, duty.densityStep() * DENSITY_STEP_KG_M3, inputs.energy(), Findings.NONE)));
        }
    }

    private double grossMwh(Node node) {
        double steps = node.densityKgM3() / DENSITY_STEP_KG_M3;
        double powerKw = 0;
        for (int i = 0; plan.turbine() != null && i < 2 * node.masts().size(); i++) {
            SectorMix.Part part = node.parts().get(i / 2);
            int step = (int) steps + i % 2;
            powerKw += part.weight()
                    * (1 - Math.abs(steps - step))
                    * requireNonNull(powers.get(new Duty(node.masts().get(i / 2), step)))
                            .applyAsDouble(part.transfer());
        }
        return powerKw * inputs.energy().hoursPerYear() / 1000;
    }
}
