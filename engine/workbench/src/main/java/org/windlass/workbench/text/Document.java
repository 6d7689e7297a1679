package org.windlass.workbench.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.read.Node;
import org.windlass.host.options.Overrides;
import org.windlass.host.options.Spelling;
import org.windlass.io.tree.Yaml;

/** The text of a project file, with line feeds. Each change is read back and held against what was meant, so that no quirk of YAML can change anything else. */
public record Document(String text) {
    private static final Location NOWHERE = new Location("", 0);

    public Node root() {
        return Yaml.parse(text, line -> NOWHERE);
    }

    public Optional<Node> find(List<String> path) {
        Optional<Node> found = Optional.of(root());
        for (String step : path) {
            found = found.flatMap(node -> node instanceof Node.Sequence list && step.matches("\\d{1,6}")
                    ? list.items().stream().skip(Integer.parseInt(step)).findFirst()
                    : node.get(step));
        }
        return found;
    }

    /** See {@link Surgery#set}. */
    public Document set(List<String> path, String yaml) {
        return checked(
                surgery -> surgery.set(path, yaml),
                Overrides.apply(
                        root(),
                        String.join(".", path).replaceAll("\\.(\\d+)(?=\\.|$)", "[$1]") + "=" + yaml,
                        List.of()));
    }

    /** After the last item of a list, which may be missing, or be written as its only item. */
    public Document add(List<String> list, String yaml) {
        Optional<Node> old = find(list);
        if (old.isPresent() && !(old.get() instanceof Node.Sequence)) {
            return set(list, "[" + Spelling.yaml(old.get()) + ", " + yaml + "]");
        }
        return set(
                below(list, String.valueOf(old.map(node -> node.items().size()).orElse(0))), yaml);
    }

    public Document remove(List<String> path) {
        return checked(surgery -> surgery.remove(path), without(root(), path));
    }

    public static List<String> below(List<String> path, String step) {
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }

    /** The same for all texts that mean the same, whatever their comments and the order of their keys. */
    public String meaning() {
        return meaning(root());
    }

    private Document checked(Function<Surgery, String> change, Node meant) {
        try {
            Document changed = new Document(change.apply(new Surgery(text)));
            if (changed.meaning().equals(meaning(meant))) {
                return changed;
            }
        } catch (InputException | YamlEngineException unreadable) {
            throw byHand();
        }
        throw byHand();
    }

    private static InputException byHand() {
        return new InputException(
                "This part of the file cannot be changed here without changing more. It may be shared by an anchor, or written in an unusual way.",
                "Save, and change it in an editor.");
    }

    private static Node without(Node node, List<String> path) {
        List<String> rest = path.subList(1, path.size());
        if (node instanceof Node.Mapping block) {
            return new Node.Mapping(
                    block.entries().stream()
                            .filter(entry -> !(rest.isEmpty() && entry.key().equalsIgnoreCase(path.get(0))))
                            .map(entry -> entry.key().equalsIgnoreCase(path.get(0))
                                    ? new Node.Entry(entry.key(), NOWHERE, without(entry.value(), rest))
                                    : entry)
                            .toList(),
                    NOWHERE);
        }
        List<Node> items = node.items();
        return node instanceof Node.Sequence
                ? new Node.Sequence(
                        IntStream.range(0, items.size())
                                .filter(i -> !(rest.isEmpty() && path.get(0).equals(String.valueOf(i))))
                                .mapToObj(i -> path.get(0).equals(String.valueOf(i))
                                        ? without(items.get(i), rest)
                                        : items.get(i))
                                .toList(),
                        NOWHERE)
                : node;
    }

    /** A key with nothing under it counts as absent. */
    private static String meaning(Node node) {
        if (node instanceof Node.Mapping block) {
            return block.entries().stream()
                    .map(entry -> Map.entry(entry.key().toLowerCase(Locale.ROOT), meaning(entry.value())))
                    .filter(entry -> !entry.getValue().equals("null")
                            && !entry.getValue().equals("{}"))
                    .map(entry -> Spelling.yaml(entry.getKey()) + ": " + entry.getValue())
                    .sorted()
                    .collect(joining(", ", "{", "}"));
        }
        return node instanceof Node.Sequence
                ? node.items().stream().map(Document::meaning).collect(joining(", ", "[", "]"))
                : Spelling.yaml(node);
    }
}
