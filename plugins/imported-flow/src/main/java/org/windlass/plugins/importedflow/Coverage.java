package org.windlass.plugins.importedflow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problem;
import org.windlass.api.Words;
import org.windlass.api.map.Extent;
import org.windlass.api.site.Position;
import org.windlass.api.stage.FlowModel;

/** Checks that a field covers the masts, turbines and probes. */
final class Coverage {
    private Coverage() {}

    static void requireMast(FlowModel.Setting setting) {
        if (setting.masts().isEmpty()) {
            throw noMast("The project has no mast");
        }
    }

    static List<Problem> faults(Field<?> field, FlowModel.Setting setting) {

        if (misses(field.extent(), setting)) {
            return List.of(elsewhere(null, field.extent(), setting));
        }
        List<Problem> faults = new ArrayList<>();
        // A mast's height is left to the routes: the profile may bring its wind to any other.
        for (FlowModel.Landmark mast : setting.masts()) {
            Position place = place(mast, setting);
            if (field.at(place).isEmpty()) {
                faults.add(lacksPlace("Mast " + mast.name(), place, field));
            }
        }
        for (FlowModel.Landmark target : setting.targets()) {
            Position place = place(target, setting);
            Levels<?> levels = field.at(place);
            if (levels.isEmpty()) {
                faults.add(lacksPlace(target.name(), place, field));
            } else if (!levels.isNear(target.point().heightM())) {
                faults.add(lacksHeight(target.name(), target.point().heightM(), levels));
            }
        }
        return faults;
    }

    static List<FlowModel.Landmark> landmarks(FlowModel.Setting setting) {
        return Stream.concat(setting.masts().stream(), setting.targets().stream())
                .toList();
    }

    static Position place(FlowModel.Landmark landmark, FlowModel.Setting setting) {
        return setting.toMap().apply(landmark.point().position());
    }

    /** Whether no mast, turbine or probe lies in an extent. */
    static boolean misses(Extent extent, FlowModel.Setting setting) {
        return landmarks(setting).stream()
                .map(landmark -> place(landmark, setting))
                .noneMatch(place -> extent.contains(place.xM(), place.yM()));
    }

    /** For one file, or without it for all together. */
    static Problem elsewhere(@Nullable Location file, Extent covered, FlowModel.Setting setting) {
        Extent site = Extent.of(landmarks(setting).stream()
                .map(landmark -> place(landmark, setting))
                .toList());
        boolean swapped = covered.meets(
                Extent.of(site.corners().stream().map(Coverage::swapped).toList()));
        return new Problem(
                file,
                (file == null ? "The imported files cover " : "The grid covers ") + describe(covered)
                        + ", but the site lies at " + describe(site) + ".",
                swapped
                        ? "With x and y swapped they would meet. Put the easting first, in the project and in the files."
                        : couldBeDegrees(covered)
                                ? "These numbers look like degrees. Export the files in the project's crs."
                                : "Check that these are the site's files, and export them in the project's crs.");
    }

    private static Position swapped(Position place) {
        return new Position(/* xM= */ place.yM(), /* yM= */ place.xM());
    }

    static boolean couldBeDegrees(Extent extent) {
        return extent.west() >= -181 && extent.east() <= 361 && extent.south() >= -91 && extent.north() <= 91;
    }

    static String describe(Extent extent) {
        int decimals = couldBeDegrees(extent) ? 3 : 0;
        return "x " + Words.fixed(extent.west(), decimals) + " to " + Words.fixed(extent.east(), decimals) + " and y "
                + Words.fixed(extent.south(), decimals) + " to " + Words.fixed(extent.north(), decimals);
    }

    static InputException noMast(String fact) {
        return new InputException(
                fact
                        + ", but an imported flow is scaled to a mast: it does not tell the wind over level, uniform ground.",
                "Give a mast within the imported files, or carry an atlas with flow: {method: linear}.");
    }

    static Problem lacksHeight(String name, double heightM, Levels<?> levels) {
        return new Problem(
                null,
                name + " needs the wind at " + Words.plain(heightM)
                        + " m, but the imported files give it there only at " + levels.heights() + ".",
                "Add files for " + Words.plain(heightM) + " m, or for one height below it and one above.");
    }

    private static Problem lacksPlace(String name, Position place, Field<?> field) {
        return new Problem(
                null,
                name + " at x " + Words.fixed(place.xM(), 0) + ", y " + Words.fixed(place.yM(), 0) + " "
                        + field.lack(place) + ".",
                field.at(swapped(place)).isEmpty()
                        ? "Check its position, or add results that cover it."
                        : "With x and y swapped it would be covered. Put the easting first.");
    }
}
