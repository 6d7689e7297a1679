package org.windlass.headless.study;

import java.util.List;
import java.util.Locale;

/**
 * One choice that a study varies.
 *
 * @param key the project's key; empty for the named cases
 */
record Factor(String name, String key, List<Level> levels) {
    /** One way to make it, as overrides. */
    record Level(String label, List<String> set) {
        static final Level OWN = new Level("as in the project", List.of());
    }

    /** The sources of the terms of uncertainty that are meant to cover it. */
    List<String> sources() {
        String lower = key.toLowerCase(Locale.ROOT);
        return switch (lower.startsWith("use.") ? lower : lower.split("[.\\[]", -1)[0]) {
            case "use.mast", "mast_weights" -> List.of("horizontal", "measurement");
            case "use.height_m", "profile" -> List.of("vertical");
            case "use.year", "use.reference", "references" -> List.of("mcp", "historical");
            case "mcp" -> List.of("mcp");
            case "flow", "terrain" -> List.of("horizontal");
            case "wake" -> List.of("wakes");
            case "losses" -> List.of("losses");
            default -> List.of();
        };
    }
}
