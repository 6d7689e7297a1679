package org.windlass.core.project;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.windlass.api.Location;
import org.windlass.api.Problems;
import org.windlass.api.Words;

/** An item that others know by its name. */
public interface Named {
    String name();

    Location location();

    /** Names that differ only in letter case count as one, as they do in some file systems. */
    static void checkUnique(List<? extends Named> items, Problems problems) {
        Map<String, Location> seen = new HashMap<>();
        for (Named item : items) {
            Location first = seen.putIfAbsent(item.name().toLowerCase(Locale.ROOT), item.location());
            if (first != null) {
                problems.add(
                        item.location(),
                        "The name " + Words.quote(item.name()) + " is already used at " + first + ".",
                        "Give each its own name.");
            }
        }
    }
}
