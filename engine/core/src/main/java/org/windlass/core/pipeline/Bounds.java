package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Findings;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.map.Area;
import org.windlass.api.site.Position;
import org.windlass.api.site.Turbine;
import org.windlass.core.project.Constraints;
import org.windlass.core.project.Polygons;
import org.windlass.core.read.Spacing;
import org.windlass.core.terrain.Sheets;

/** The project's constraints on its layout, with their areas in its coordinates. */
public record Bounds(List<Area> boundary, List<Area> exclusions, double spacingDiameters) {
    /** How one turbine breaks them. */
    public record Breach(String turbine, String how) {}

    static Bounds of(Constraints keys, Sheets sheets) {
        Problems problems = new Problems();
        Function<List<Polygons>, List<Area>> read = all -> problems.attemptEach(all, sheets::areas).stream()
                .flatMap(List::stream)
                .toList();
        Bounds bounds = new Bounds(
                read.apply(Stream.ofNullable(keys.boundary()).toList()),
                read.apply(keys.exclusions()),
                requireNonNullElse(keys.spacingDiameters(), Spacing.LEAST_USUAL_DIAMETERS));
        problems.throwIfAny();
        return bounds;
    }

    /** Of the farm's own turbines, which come first among {@code all}. */
    public List<Breach> breaches(List<Turbine> all, int own) {
        List<Breach> breaches = new ArrayList<>();
        for (int i = 0; i < own; i++) {
            Turbine turbine = all.get(i);
            Position position = turbine.hub().position();
            if (!boundary.isEmpty() && boundary.stream().noneMatch(area -> area.contains(position))) {
                breaches.add(new Breach(turbine.name(), "stands outside the boundary"));
            }
            if (exclusions.stream().anyMatch(area -> area.contains(position))) {
                breaches.add(new Breach(turbine.name(), "stands in an exclusion"));
            }
            ToDoubleFunction<Turbine> diameters = other -> 2
                    * position.distanceM(other.hub().position())
                    / (turbine.type().rotorDiameterM() + other.type().rotorDiameterM());
            int self = i;
            IntStream.range(0, all.size())
                    .filter(j -> j != self
                            && Math.abs(all.get(j).hub().position().xM() - position.xM())
                                    < spacingDiameters
                                            * (turbine.type().rotorDiameterM()
                                                    + all.get(j).type().rotorDiameterM()))
                    .mapToObj(all::get)
                    .min(Comparator.comparingDouble(diameters))
                    .filter(nearest -> diameters.applyAsDouble(nearest) < spacingDiameters)
                    .ifPresent(nearest -> breaches.add(new Breach(
                            turbine.name(),
                            "is " + Words.fixed(Math.floor(10 * diameters.applyAsDouble(nearest)) / 10, 1)
                                    + " diameters from " + nearest.name())));
        }
        return breaches;
    }

    /** A project without constraints has the layout's own warning of turbines that are too close. */
    static void warn(Site site, Findings findings) {
        if (!site.project().constraints().equals(new Constraints(null, List.of(), null))) {
            List<String> breaches = site
                    .bounds()
                    .breaches(site.allTurbines(), site.turbines().size())
                    .stream()
                    .map(breach -> breach.turbine() + " " + breach.how())
                    .toList();
            if (!breaches.isEmpty()) {
                findings.warning("The layout breaks its constraints: " + Words.list(breaches)
                        + ". Those turbines count all the same, so P50 may be that of a farm that cannot be built.");
            }
        }
    }
}
