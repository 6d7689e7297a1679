package org.windlass.core.read;

import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.stage.CoordinateSystems;
import org.windlass.core.files.Readers;
import org.windlass.host.options.CrsName;

/** Reads a layout, and carries it to the project's map. */
public final class Layouts {
    static final int MOST_TURBINES = 10_000;

    private static final Pattern NO_TURBINE = Pattern.compile(
            "(?i)(?<!\\p{L})((met|mess|wind)?mast|met.?tower|lidar|sodar|sub.?station|oss|umspannwerk)s?(?!\\p{L})|^(mm|met)[ _-]?\\d{0,2}$");

    private Layouts() {}

    public static LayoutReader.Layout read(DataFile file, Readers readers) {
        LayoutReader.Layout layout = readers.read(
                LayoutReader.class,
                file,
                file.name(),
                file.at(0),
                (reader, findings) -> doubted(reader.read(file, findings), findings));
        int count = layout.placements().size();
        if (count == 0 || count > MOST_TURBINES) {
            throw new InputException(
                    file.at(0),
                    "The layout has " + count + " turbines, and the limits are 1 to " + MOST_TURBINES + ".",
                    "Check that it is the right file.");
        }
        return layout;
    }

    private static LayoutReader.Layout doubted(LayoutReader.Layout layout, Findings findings) {
        List<String> suspects = layout.placements().stream()
                .map(LayoutReader.Placement::name)
                .filter(NO_TURBINE.asPredicate())
                .toList();
        if (!suspects.isEmpty()) {
            findings.warning(
                    "These points look like masts or substations, yet they count as turbines and add to the energy: "
                            + Words.list(suspects) + ". Delete those that are no turbines.");
        }
        return layout;
    }

    /** {@code givenCrs} goes before the file's own. */
    static List<LayoutReader.Placement> onMap(
            LayoutReader.Layout layout,
            @Nullable String givenCrs,
            Location namedAt,
            ProjectMap map,
            Findings findings) {
        String from = givenCrs != null ? givenCrs : layout.crs();
        CrsName to = map.crs();
        if (from == null) {
            return layout.placements();
        }
        if (to == null) {
            return withoutMap(layout, new CrsName(from, namedAt), map, findings);
        }
        // A fault in the project's own system is reported at its line, not at the layout's.
        map.transform(to, to.definition());
        BiFunction<Position, Location, Position> transform = map.transform(new CrsName(from, namedAt), to.definition());
        Problems problems = new Problems();
        List<LayoutReader.Placement> moved = problems.attemptEach(
                layout.placements(),
                one -> new LayoutReader.Placement(
                        one.name(),
                        transform.apply(one.position(), one.location()),
                        one.hubHeightM(),
                        one.type(),
                        one.location()));
        problems.throwIfAny();
        if (moved.get(0).position().distanceM(layout.placements().get(0).position()) > 0.01) {
            findings.info("Its positions are carried from " + Words.quote(from) + " to the project's crs.");
        }
        return moved;
    }

    /** Where the layout's first turbine stands. */
    public static LatLon place(LayoutReader.Layout layout, CrsName crs, ProjectMap map) {
        LayoutReader.Placement first = layout.placements().get(0);
        Position place = map.transform(crs, CoordinateSystems.GLOBE).apply(first.position(), first.location());
        return new LatLon(place.yM(), place.xM());
    }

    private static List<LayoutReader.Placement> withoutMap(
            LayoutReader.Layout layout, CrsName from, ProjectMap map, Findings findings) {
        LayoutReader.Placement first = layout.placements().get(0);
        if (new Problems()
                .attempt(() ->
                        new ProjectMap(from, map.methodId(), map.catalog(), map.journal()).toGlobe(first.position()))
                .isEmpty()) {
            throw new InputException(
                    from.location(),
                    "The layout is not in metres on a map, and the project has no crs to carry it to.",
                    "Add the crs in which the masts' positions are given, such as "
                            + ProjectMap.utmAt(place(layout, from, map)) + ".");
        }
        findings.warning(
                "It states a coordinate system, but the project has no crs. Its positions are used as they are, with the map's north as true north, which can turn the wakes by some degrees. Add crs.");
        return layout.placements();
    }
}
