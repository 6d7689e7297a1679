package org.windlass.core.options;

import java.util.List;
import java.util.Optional;
import org.windlass.api.Location;

/** A piece of YAML, and where it stands. */
public sealed interface Node {
    Location location();

    /** Text, whose type is decided by the option that takes it. {@code absent} is YAML's null. */
    record Scalar(String text, boolean absent, Location location) implements Node {}

    record Sequence(List<Node> items, Location location) implements Node {}

    record Mapping(List<Entry> entries, Location location) implements Node {
        Optional<Entry> find(String key) {
            return entries.stream()
                    .filter(entry -> entry.key().equalsIgnoreCase(key))
                    .findFirst();
        }
    }

    record Entry(String key, Location location, Node value) {}
}
