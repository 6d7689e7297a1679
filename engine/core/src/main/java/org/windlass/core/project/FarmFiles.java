package org.windlass.core.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Option;
import org.windlass.api.Problems;
import org.windlass.api.read.FileName;

/** The top-level keys that describe the turbines. */
public record FarmFiles(
        @Option(doc = "The makes of turbine in the layout.", byDefault = "[]")
        List<TurbineMake> turbineTypes,

        @Option(doc = "The file of turbine positions. Without it the assessment is of the wind alone.") @Nullable
        FileName layout,

        @Option(doc = "The coordinate system of the layout, in place of its file's or the project's.") @Nullable
        String layoutCrs,

        @Option(
                doc = "Turbines that are moved, changed, added or removed, without a change of the layout's file.",
                byDefault = "[]")
        List<LayoutChange> layoutChanges,

        @Option(doc = "Other farms whose wakes reach this one.", byDefault = "[]")
        List<Neighbour> neighbours) {
    public FarmFiles {
        Problems problems = new Problems();
        boolean placed = layout != null || !layoutChanges.isEmpty();
        if (placed && turbineTypes.isEmpty()) {
            problems.add(
                    layout != null ? layout.location() : layoutChanges.get(0).location(),
                    "The project has a layout but no turbine_types.",
                    "Add turbine_types, each with name and data.");
        }
        if (!placed && !neighbours.isEmpty()) {
            problems.add(
                    neighbours.get(0).location(),
                    "The project has neighbours but no layout of its own.",
                    "Add a layout, or remove them.");
        }
        Named.checkUnique(turbineTypes, problems);
        Named.checkUnique(layoutChanges, problems);
        Named.checkUnique(neighbours, problems);
        problems.throwIfAny();
    }
}
