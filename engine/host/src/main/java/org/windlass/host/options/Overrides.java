package org.windlass.host.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.read.Node;
import org.windlass.io.tree.Yaml;

/**
 * Applies {@code --set key=value}. The key is a path such as {@code wake.decay}, and the value is YAML. An item of a
 * list is chosen by its position from 0, as {@code losses[0]} or {@code losses.0}, or by its name, as {@code masts.M1}.
 */
public final class Overrides {
    private static final Pattern POSITION = Pattern.compile("\\d{1,6}");

    private final Location location;

    private Overrides(Location location) {
        this.location = location;
    }

    public static Node apply(Node root, String assignment) {
        Location location = new Location("--set " + assignment, 0);
        int equals = assignment.indexOf('=');
        String key = equals < 0 ? "" : assignment.substring(0, equals).strip();
        List<String> path = List.of(key.replace("[", ".").replace("]", "").split("\\.", -1));
        if (path.contains("") || path.size() > Yaml.DEEPEST) {
            throw new InputException(
                    location, "This is not of the form key=value.", "Write it like --set wake.decay=0.06.");
        }
        return new Overrides(location).set(root, path, Yaml.parse(assignment.substring(equals + 1), line -> location));
    }

    private Node set(Node node, List<String> path, Node value) {
        if (path.isEmpty()) {
            return value;
        }
        String step = path.get(0);
        List<String> rest = path.subList(1, path.size());
        Node nothing = new Node.Scalar("", true, location);
        if (node instanceof Node.Sequence
                || (node instanceof Node.Scalar && POSITION.matcher(step).matches())) {
            List<Node> items = new ArrayList<>(node instanceof Node.Sequence sequence ? sequence.items() : List.of());
            int index = indexOf(step, items);
            if (index == items.size()) {
                items.add(nothing);
            }
            items.set(index, set(items.get(index), rest, value));
            return new Node.Sequence(items, node.location());
        }
        Node.Mapping mapping = asMapping(node);
        List<Node.Entry> entries = new ArrayList<>(mapping.entries());
        Optional<Node.Entry> old = mapping.find(step);
        old.ifPresent(entries::remove);
        Location keyAt =
                rest.isEmpty() ? location : old.map(Node.Entry::location).orElse(location);
        entries.add(new Node.Entry(step, keyAt, set(old.map(Node.Entry::value).orElse(nothing), rest, value)));
        return new Node.Mapping(entries, mapping.location());
    }

    /** A bare id, as in {@code wake: park2}, stands for a block with that method. */
    private static Node.Mapping asMapping(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        boolean absent = node instanceof Node.Scalar scalar && scalar.absent();
        return new Node.Mapping(
                absent ? List.of() : List.of(new Node.Entry(Key.METHOD, node.location(), node)), node.location());
    }

    private int indexOf(String step, List<Node> items) {
        if (POSITION.matcher(step).matches() && Integer.parseInt(step) <= items.size()) {
            return Integer.parseInt(step);
        }
        return IntStream.range(0, items.size())
                .filter(i -> asMapping(items.get(i))
                        .find("name")
                        .filter(name -> name.value() instanceof Node.Scalar scalar
                                && scalar.text().equals(step))
                        .isPresent())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        location,
                        "The list has no item " + Words.quote(step) + ".",
                        "Give an item's name, or its position from 0. Position " + items.size() + " adds an item."));
    }
}
