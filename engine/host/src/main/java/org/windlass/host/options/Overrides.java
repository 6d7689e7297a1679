package org.windlass.host.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    private record Step(String text, boolean inBrackets) {
        boolean isNumber() {
            return POSITION.matcher(text).matches();
        }
    }

    private final Location location;

    private Overrides(Location location) {
        this.location = location;
    }

    /** {@code keys} are those of the root. A list among them that holds by default is written out before an item of it changes. */
    public static Node apply(Node root, String assignment, List<Key> keys) {
        Location location = new Location("--set " + assignment, 0);
        int equals = assignment.indexOf('=');
        String key = equals < 0 ? "" : assignment.substring(0, equals).strip();
        List<Step> path = Stream.of(key.replace("[", ".").split("\\.", -1))
                .map(step -> new Step(step.replace("]", ""), step.endsWith("]")))
                .toList();
        if (path.stream().anyMatch(step -> step.text().isEmpty()) || path.size() > Yaml.DEEPEST) {
            throw new InputException(
                    location, "This is not of the form key=value.", "Write it like --set wake.decay=0.06.");
        }
        return new Overrides(location)
                .set(root, path, Yaml.parse(assignment.substring(equals + 1), line -> location), keys);
    }

    private Node set(Node node, List<Step> path, Node value, List<Key> keys) {
        if (path.isEmpty()) {
            return value;
        }
        Step step = path.get(0);
        List<Step> rest = path.subList(1, path.size());
        Node nothing = new Node.Scalar("", true, location);
        if (node instanceof Node.Sequence || step.isNumber()) {
            List<Node> items = new ArrayList<>(isAbsent(node) ? List.of() : node.items());
            int index = indexOf(step, items);
            if (index == items.size()) {
                items.add(nothing);
            }
            items.set(index, set(items.get(index), rest, value, keys));
            return new Node.Sequence(items, node.location());
        }
        Node.Mapping mapping = asMapping(node);
        List<Node.Entry> entries = new ArrayList<>(mapping.entries());
        Optional<Node.Entry> old = mapping.find(step.text());
        old.ifPresent(entries::remove);
        Location keyAt =
                rest.isEmpty() ? location : old.map(Node.Entry::location).orElse(location);
        Optional<Key> key = keys.stream()
                .filter(one -> one.name().equalsIgnoreCase(step.text()))
                .findFirst();
        Node before = old.map(Node.Entry::value)
                .filter(written -> !isAbsent(written))
                .or(() -> key.flatMap(this::defaultList))
                .orElse(nothing);
        List<Key> inner = key.map(Overrides::keysWithin).orElse(List.of());
        entries.add(new Node.Entry(step.text(), keyAt, set(before, rest, value, inner)));
        return new Node.Mapping(entries, mapping.location());
    }

    /** The list that holds where the key is not written, unless it is empty. */
    private Optional<Node> defaultList(Key key) {
        return Optional.of(key)
                .filter(Key::isList)
                .map(list -> list.byDefault(location))
                .filter(list -> !list.items().isEmpty());
    }

    /** None for a method's block, whose keys depend on the method. */
    private static List<Key> keysWithin(Key key) {
        return key.point().isEmpty() ? key.block().map(Key::of).orElse(List.of()) : List.of();
    }

    private static boolean isAbsent(Node node) {
        return node instanceof Node.Scalar scalar && scalar.absent();
    }

    /** A bare id, as in {@code wake: park2}, stands for a block with that method. */
    private static Node.Mapping asMapping(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        return new Node.Mapping(
                isAbsent(node) ? List.of() : List.of(new Node.Entry(Key.METHOD, node.location(), node)),
                node.location());
    }

    private int indexOf(Step step, List<Node> items) {
        OptionalInt named = IntStream.range(0, items.size())
                .filter(i -> asMapping(items.get(i))
                        .find("name")
                        .filter(name -> name.value() instanceof Node.Scalar scalar
                                && scalar.text().equals(step.text()))
                        .isPresent())
                .findFirst();
        if (step.isNumber() && Integer.parseInt(step.text()) <= items.size()) {
            int position = Integer.parseInt(step.text());
            if (!step.inBrackets() && named.orElse(position) != position) {
                throw new InputException(
                        location,
                        step.text() + " is a position in the list, and also the name of another item.",
                        "Give a position in brackets: [" + named.getAsInt() + "] is the item of that name.");
            }
            return position;
        }
        return named.orElseThrow(() -> new InputException(
                location,
                "The list has no item " + Words.quote(step.text()) + ".",
                "Give an item's name, or its position from 0. Position " + items.size() + " adds an item."));
    }
}
