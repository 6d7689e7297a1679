package org.windlass.plugins.windio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.site.Position;

/** The positions of a windIO wind farm. Hub heights are left to the turbine types, and {@code z} is not used. */
@Extension
public final class WindioLayout implements LayoutReader {
    private static final int MOST_TURBINES = 10_000;

    @Override
    public String id() {
        return "windio";
    }

    @Override
    public String description() {
        return "The layout of a windIO wind farm or wind energy system.";
    }

    @Override
    public Match recognise(DataFile file) {
        Keys keys = Keys.of(file);
        return Keys.match(keys.isSystem() || keys.isFarm());
    }

    @Override
    public Layout read(DataFile file, Findings findings) {
        List<Farm> farms = Farm.all(Part.of(file));
        if (farms.size() > 1) {
            findings.warning(
                    file.name() + " holds " + farms.size()
                            + " wind farms, and all count as the project's own. If some are neighbours, the energy includes theirs.");
        }
        boolean typed = farms.stream().mapToInt(Farm::typeCount).sum() > 1;
        List<Placement> placements = new ArrayList<>();
        Set<String> systems = new LinkedHashSet<>();
        Set<String> typeNames = new HashSet<>();
        for (Farm farm : farms) {
            Part layout = farm.layout(file.name(), findings);
            Part coordinates = layout.require("coordinates");
            // PROJ adds +type=crs to its strings, which says nothing of the map and which older parsers refuse.
            systems.add(coordinates
                    .get("crs")
                    .map(crs -> crs.text().replace("+type=crs", "").strip())
                    .orElse(""));
            if (systems.size() > 1) {
                throw coordinates.fault("The farms do not state the same crs.", "Give all coordinates in one system.");
            }
            Part x = coordinates.require("x");
            if (x.size() == 0 || placements.size() + x.size() > MOST_TURBINES) {
                throw x.fault(
                        "The layout has " + Words.count(placements.size() + (long) x.size(), "turbine") + ".",
                        "Give from 1 to " + MOST_TURBINES + ".");
            }
            List<Part> ys = coordinates.require("y").itemsLike(x);
            List<Part> names = layout.get("turbine_identifiers")
                    .map(list -> list.itemsLike(x))
                    .orElse(List.of());
            Map<String, Farm.Type> defined = typed ? farm.types() : Map.of();
            defined.values().forEach(type -> typeNames.add(type.name()));
            List<String> types = types(layout, x, defined, typed);
            for (int i = 0; i < x.size(); i++) {
                Part east = x.item(i);
                placements.add(new Placement(
                        names.isEmpty()
                                ? "T" + (placements.size() + 1)
                                : names.get(i).text(),
                        position(east, ys.get(i)),
                        null,
                        types.isEmpty() ? null : types.get(i),
                        east.location()));
            }
        }
        String crs = systems.iterator().next();
        return new Layout(
                typeNames.size() == 1
                        ? placements.stream()
                                .map(one -> new Placement(one.name(), one.position(), null, null, one.location()))
                                .toList()
                        : placements,
                crs.isEmpty() ? null : crs);
    }

    static Position position(Part x, Part y) {
        return new Position(x.number(-1e8, 1e8), y.number(-1e8, 1e8));
    }

    /** The name of each turbine's type, or none if the file has a single type. */
    private static List<String> types(Part layout, Part x, Map<String, Farm.Type> defined, boolean typed) {
        List<Part> keys =
                layout.get("turbine_types").map(list -> list.itemsLike(x)).orElse(List.of());
        if (!typed && keys.stream().map(Part::text).distinct().count() <= 1) {
            return List.of();
        }
        if (keys.isEmpty()) {
            Farm.Type only = defined.size() == 1 ? defined.values().iterator().next() : defined.get(Farm.DEFAULT_TYPE);
            if (only == null) {
                throw layout.fault(
                        "The file has several turbine types, but this layout does not say which stands where.",
                        "Add turbine_types to the layout, with one key for each position.");
            }
            return Collections.nCopies(x.size(), only.name());
        }
        return keys.stream()
                .map(key -> Optional.ofNullable(defined.get(key.text()))
                        .orElseThrow(() -> key.fault(
                                "The layout uses turbine types that the farm does not define.",
                                "Give each of its keys an entry under the farm's turbine_types."))
                        .name())
                .toList();
    }
}
