package org.windlass.plugins.importedflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problem;
import org.windlass.api.Words;
import org.windlass.api.site.Point;
import org.windlass.api.stage.FlowModel;

/** The routes of one call. It chooses the heights at which each reads the field, and explains those without an answer. */
final class Passage<T> {
    private record Heights(double fromM, double toM) {}

    private record Origin<T>(Levels<T> levels, Map<Double, Field.Carrier<T>> carriers) {}

    /** The same wind, at an unknown slope. */
    private static final FlowModel.Transfer ITSELF = new FlowModel.Transfer(Column.of(1), Column.of(0));

    private final Field<T> field;
    private final FlowModel.Setting setting;
    private final Findings findings;
    private final Map<Point, String> targets = new HashMap<>();
    private final IdentityHashMap<FlowModel.Start, Origin<T>> origins = new IdentityHashMap<>();
    private final List<Field.Carrier<T>> carriers = new ArrayList<>();
    private final Set<Problem> faults = new LinkedHashSet<>();

    Passage(Field<T> field, FlowModel.Setting setting, Findings findings) {
        this.field = field;
        this.setting = setting;
        this.findings = findings;
        setting.targets().forEach(target -> targets.putIfAbsent(target.point(), target.name()));
    }

    Optional<FlowModel.Transfer> along(FlowModel.Route route) {
        FlowModel.Start start = route.from();
        if (start.plainRoughnessM() != null) {
            throw Coverage.noMast(start.name() + " is an atlas");
        }
        Origin<T> origin =
                origins.computeIfAbsent(start, unused -> new Origin<>(levels(start.point()), new HashMap<>()));
        Levels<T> end = levels(route.to());
        Heights heights = heights(route, origin.levels(), end);
        if (heights == null) {
            if (start.point().equals(route.to())) {
                return Optional.of(ITSELF);
            }
            if (!end.isEmpty() && !origin.levels().isEmpty()) {
                explain(route, origin.levels(), end);
            }
            return Optional.empty();
        }
        OptionalDouble factor = field.heightFactor(heights.fromM(), heights.toM(), findings);
        if (factor.isEmpty()) {
            refuse(
                    route,
                    new Problem(
                            null,
                            "The grids hold factors against the undisturbed wind at the same height, so they cannot carry the wind from "
                                    + Words.plain(heights.fromM()) + " m to " + Words.plain(heights.toM())
                                    + " m by themselves.",
                            "Choose a profile method, or give terrain.roughness, well below both heights, for a log law."));
            return Optional.empty();
        }
        Field.Carrier<T> carrier = origin.carriers().computeIfAbsent(heights.fromM(), fromM -> {
            Field.Carrier<T> made = field.from(start, origin.levels().at(fromM, field));
            carriers.add(made);
            return made;
        });
        return carrier.to(end.at(heights.toM(), field), factor.getAsDouble(), targets.get(route.to()));
    }

    void finish() {
        if (!faults.isEmpty()) {
            throw new InputException(List.copyOf(faults));
        }
        carriers.forEach(carrier -> carrier.report(findings));
    }

    private Levels<T> levels(Point point) {
        return field.at(setting.toMap().apply(point.position()));
    }

    private @Nullable Heights heights(FlowModel.Route route, Levels<T> start, Levels<T> end) {
        double fromM = route.from().point().heightM();
        double toM = route.to().heightM();
        if (start.reaches(fromM) && end.reaches(toM)) {
            warnIfExtrapolated(start, fromM);
            warnIfExtrapolated(end, toM);
            return new Heights(fromM, toM);
        }
        // The ratio between two places changes slowly with height, but only if both are read at the same one.
        Optional<Double> common = Stream.concat(start.byHeightM().keySet().stream(), end.byHeightM().keySet().stream())
                .filter(levelM -> Levels.same(fromM, toM)
                        && Levels.near(levelM, toM)
                        && start.covers(levelM)
                        && end.covers(levelM))
                .min(Comparator.comparingDouble(levelM -> Levels.apart(levelM, toM)));
        common.ifPresent(levelM -> findings.warning("At " + Words.plain(toM) + " m the imported flow's ratios for "
                + Words.plain(levelM) + " m are used. The effect of the terrain fades with height, so add files for "
                + Words.plain(toM) + " m."));
        return common.map(levelM -> new Heights(levelM, levelM)).orElse(null);
    }

    private void warnIfExtrapolated(Levels<T> levels, double heightM) {
        if (!levels.covers(heightM)) {
            findings.warning("The imported flow is extrapolated to " + Words.plain(heightM) + " m from "
                    + levels.heights() + ". Its speeds there are less certain, so add files for that height.");
        }
    }

    private void explain(FlowModel.Route route, Levels<T> start, Levels<T> end) {
        double fromM = route.from().point().heightM();
        double toM = route.to().heightM();
        if (!end.reaches(toM)) {
            refuse(
                    route,
                    Coverage.lacksHeight(targets.getOrDefault(route.to(), "A resource map or a neighbour"), toM, end));
        }
        if (!start.reaches(fromM)) {
            refuse(
                    route,
                    new Problem(
                            null,
                            "The wind of mast " + route.from().name() + " starts at " + Words.plain(fromM)
                                    + " m, but the imported files give the flow at the mast only at " + start.heights()
                                    + ".",
                            (Levels.same(fromM, toM)
                                            ? "If the mast measures at such a height, set profile: {method: none}, so that the files carry the wind up."
                                            : "If the files cover the mast at the height that is wanted, choose a profile method to bring the wind there.")
                                    + " Or add results for the mast at " + Words.plain(fromM) + " m."));
        }
    }

    /** A turbine or a probe needs an answer, and a map should have one. The host itself refuses a neighbour without one. Routes to masts are only trials. */
    private void refuse(FlowModel.Route route, Problem problem) {
        if (targets.containsKey(route.to())) {
            faults.add(problem);
        } else if (setting.masts().stream()
                .noneMatch(mast -> mast.point().position().equals(route.to().position()))) {
            findings.warning("Some points get no wind. " + problem.cause() + " " + problem.remedy());
        }
    }
}
