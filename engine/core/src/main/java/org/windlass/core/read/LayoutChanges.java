package org.windlass.core.read;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.site.Position;
import org.windlass.core.project.FarmFiles;
import org.windlass.core.project.LayoutChange;
import org.windlass.core.project.TurbineMake;
import org.windlass.core.project.Use;
import org.windlass.io.text.Suggestions;

/** Applies a project's own changes to the layout's file. */
final class LayoutChanges {
    private LayoutChanges() {}

    /** First those of single turbines, and then those of {@code use}, which hold for all. */
    static List<LayoutReader.Placement> apply(
            List<LayoutReader.Placement> listed, FarmFiles farm, Use use, Findings findings) {
        List<LayoutReader.Placement> placements = new ArrayList<>(listed);
        Problems problems = new Problems();
        Map<String, Long> done =
                problems.attemptEach(farm.layoutChanges(), change -> apply(change, placements)).stream()
                        .collect(Collectors.groupingBy(verb -> verb, TreeMap::new, Collectors.counting()));
        problems.throwIfAny();
        if (placements.isEmpty() || placements.size() > Layouts.MOST_TURBINES) {
            throw new InputException(
                    farm.layoutChanges().get(0).location(),
                    "The changes leave " + placements.size() + " turbines, and the limits are 1 to "
                            + Layouts.MOST_TURBINES + ".",
                    "Correct them, or remove the layout.");
        }
        if (!done.isEmpty()) {
            findings.info("layout_changes "
                    + done.entrySet().stream()
                            .map(verb -> verb.getKey() + " " + Words.count(verb.getValue(), "turbine"))
                            .collect(joining(", "))
                    + ".");
        }
        String type = use.turbineType();
        List<String> names = farm.turbineTypes().stream().map(TurbineMake::name).toList();
        if (type != null && names.stream().noneMatch(type::equalsIgnoreCase)) {
            throw new InputException(
                    use.location(),
                    "The type " + Words.quote(type) + " is not among the project's turbine_types.",
                    Suggestions.didYouMean(type, names) + "Name one of " + Words.list(names) + ".");
        }
        return placements.stream()
                .map(one -> changed(one, null, use.hubHeightM(), type, one.location()))
                .toList();
    }

    /** Says what it did. */
    private static String apply(LayoutChange change, List<LayoutReader.Placement> placements) {
        List<String> names =
                placements.stream().map(LayoutReader.Placement::name).toList();
        int index = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(change.name()))
                .findFirst()
                .orElse(-1);
        boolean removed = requireNonNullElse(change.removed(), false);
        if (index >= 0 && removed) {
            placements.remove(index);
            return "removes";
        }
        if (index >= 0) {
            placements.set(
                    index,
                    changed(
                            placements.get(index),
                            change.position(),
                            change.hubHeightM(),
                            change.turbineType(),
                            change.location()));
            return "changes";
        }
        if (removed || change.position() == null) {
            throw new InputException(
                    change.location(),
                    "The layout has no turbine " + Words.quote(change.name()) + ".",
                    Suggestions.didYouMean(change.name(), names)
                            + (removed ? "Remove this change." : "To add one, give its position."));
        }
        placements.add(new LayoutReader.Placement(
                change.name(), change.position(), change.hubHeightM(), change.turbineType(), change.location()));
        return "adds";
    }

    private static LayoutReader.Placement changed(
            LayoutReader.Placement one,
            @Nullable Position position,
            @Nullable Double hubHeightM,
            @Nullable String type,
            Location location) {
        return new LayoutReader.Placement(
                one.name(),
                requireNonNullElse(position, one.position()),
                hubHeightM != null ? hubHeightM : one.hubHeightM(),
                type != null ? type : one.type(),
                location);
    }
}
