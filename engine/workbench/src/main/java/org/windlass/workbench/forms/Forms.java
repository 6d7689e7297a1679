package org.windlass.workbench.forms;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Configurable;
import org.windlass.api.Location;
import org.windlass.api.Method;
import org.windlass.api.Problem;
import org.windlass.api.Problems;
import org.windlass.api.read.FileName;
import org.windlass.api.read.Node;
import org.windlass.core.project.Project;
import org.windlass.headless.work.Failure;
import org.windlass.host.options.Binder;
import org.windlass.host.options.Key;
import org.windlass.host.options.Spelling;
import org.windlass.host.plugin.Catalog;
import org.windlass.host.plugin.Installed;
import org.windlass.workbench.text.Document;

/** Binds a project, and gives its forms with each fault beside the field that has it. */
public final class Forms {
    /** The top-level keys, in the order of the calculation. */
    private static final List<String> STAGES = List.of(
            "use",
            "quality",
            "profile",
            "screening",
            "mcp",
            "terrain",
            "flow",
            "mast_weights",
            "constraints",
            "wake",
            "energy",
            "losses",
            "loss_combination",
            "uncertainty",
            "exceedance",
            "site_conditions");

    private static final int DEEPEST = 6;

    private final Node root;
    private final Catalog catalog;
    private final Binder binder;
    private final List<Problem> unplaced;

    public Forms(Node root, Catalog catalog) {
        this.root = root;
        this.catalog = catalog;
        Problems problems = new Problems();
        binder = new Binder(catalog, problems);
        binder.bind(withPaths(root, ""), Project.class);
        unplaced = new ArrayList<>(problems.all());
    }

    /** The top-level key of this name. */
    public static Key key(String name) {
        return Key.of(Project.class).stream()
                .filter(key -> key.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The files that the project names. */
    public List<String> files() {
        return binder.sound(FileName.class).stream().map(FileName::pattern).toList();
    }

    /** Call it once, since each fault goes to the first field that takes it. */
    public List<Form> all() {
        return STAGES.stream().map(Forms::key).map(this::stage).toList();
    }

    /** A line may hold many keys, so each node's place becomes its path, and the faults come back with those. */
    private static Node withPaths(Node node, String path) {
        Location place = new Location(path, 0);
        if (node instanceof Node.Mapping block) {
            return new Node.Mapping(
                    block.entries().stream()
                            .map(entry -> new Node.Entry(
                                    entry.key(),
                                    place,
                                    withPaths(
                                            entry.value(),
                                            path + "." + entry.key().toLowerCase(Locale.ROOT))))
                            .toList(),
                    place);
        }
        return node instanceof Node.Scalar scalar
                ? new Node.Scalar(scalar.text(), scalar.absent(), place)
                : new Node.Sequence(
                        IntStream.range(0, node.items().size())
                                .mapToObj(i -> withPaths(node.items().get(i), path + "." + i))
                                .toList(),
                        place);
    }

    private Form stage(Key key) {
        List<String> path = List.of(key.name());
        Optional<Node> node = child(Optional.of(root), key.name());
        if (!key.isList()) {
            return isBlock(key)
                    ? block(key.name(), key, path, node, false)
                    : new Form(
                            key.name(),
                            path,
                            "",
                            List.of(field(key, path, node)),
                            List.of(),
                            false,
                            List.of(),
                            List.of());
        }
        List<Node> items = node.orElseGet(() -> key.byDefault(root.location())).items();
        List<Form> forms = IntStream.range(0, items.size())
                .mapToObj(i -> block(
                        child(Optional.of(items.get(i)), "name")
                                .or(() -> method(Optional.of(items.get(i))))
                                .map(Spelling::of)
                                .orElse("Item " + (i + 1)),
                        key,
                        Document.below(path, String.valueOf(i)),
                        Optional.of(items.get(i)),
                        true))
                .toList();
        return new Form(
                key.name(),
                path,
                key.option().doc(),
                List.of(),
                forms,
                false,
                selector(key).map(this::ids).orElse(List.of()),
                errors(path));
    }

    private static boolean isBlock(Key key) {
        return !key.isList() && (key.point().isPresent() || (key.block().isPresent() && !key.isNullable()));
    }

    /** The key that selects the method of a block: itself, or one within it. */
    private static Optional<Key> selector(Key key) {
        return key.point().isPresent()
                ? Optional.of(key)
                : key.block().stream()
                        .flatMap(type -> Key.of(type).stream())
                        .filter(inner -> inner.name().equals(Key.METHOD))
                        .findFirst();
    }

    private Form block(String title, Key key, List<String> path, Optional<Node> node, boolean item) {
        List<Key> keys = new ArrayList<>(
                key.point().isPresent()
                        ? List.of()
                        : Key.of(key.block().orElseThrow()).stream()
                                .filter(own -> !own.name().equals(Key.METHOD))
                                .toList());
        List<Form.Field> fields = new ArrayList<>();
        selector(key).ifPresent(selector -> {
            String written = method(node).map(Spelling::of).orElse("");
            String id = written.isEmpty() ? selected(path) : written;
            Optional<Configurable<?>> method = catalog.at(selector.point().orElseThrow()).stream()
                    .filter(installed -> installed.id().equalsIgnoreCase(id))
                    .findFirst()
                    .map(installed -> (Configurable<?>) installed.method());
            List<Key> options = method.map(found -> Key.of(found.optionsType())).orElse(List.of());
            keys.addAll(0, options);
            fields.add(new Form.Field(
                    Key.METHOD,
                    path,
                    Form.Kind.METHOD,
                    method.map(Method::description).orElse(""),
                    ids(selector),
                    written,
                    written.isEmpty() ? id : "",
                    options.stream().map(Key::name).toList(),
                    errors(Document.below(path, Key.METHOD))));
        });
        List<Form> forms = new ArrayList<>();
        for (Key own : keys) {
            List<String> below = Document.below(path, own.name());
            if (isBlock(own) && below.size() < DEEPEST) {
                forms.add(block(own.name(), own, below, child(node, own.name()), false));
            } else {
                fields.add(field(own, below, child(node, own.name())));
            }
        }
        return new Form(title, path, item ? "" : key.option().doc(), fields, forms, item, List.of(), errors(path));
    }

    private Form.Field field(Key key, List<String> path, Optional<Node> node) {
        boolean plain =
                key.isScalar() && node.map(Node.Scalar.class::isInstance).orElse(true);
        return new Form.Field(
                key.name(),
                path,
                !plain ? Form.Kind.YAML : key.choices().isEmpty() ? Form.Kind.TEXT : Form.Kind.CHOICE,
                key.option().doc() + (key.choices().isEmpty() ? " It takes " + key.accepts() + "." : ""),
                key.choices(),
                node.map(plain ? Node::text : Spelling::yaml).orElse(""),
                key.option().byDefault(),
                List.of(),
                Stream.concat(errors(path).stream(), missing(path).stream()).toList());
    }

    /** The method that holds by default. */
    private String selected(List<String> path) {
        return binder.sound(Binder.Selected.class).stream()
                .filter(one -> one.key().replace("[", ".").replace("]", "").equals(String.join(".", path)))
                .map(one -> one.method().id())
                .findFirst()
                .orElse("");
    }

    private List<String> ids(Key selector) {
        return catalog.at(selector.point().orElseThrow()).stream()
                .map(Installed::id)
                .distinct()
                .toList();
    }

    private static Optional<Node> method(Optional<Node> block) {
        return block.filter(Node.Scalar.class::isInstance).or(() -> child(block, Key.METHOD));
    }

    /** A key that is given twice is a fault that the binder reports. */
    private static Optional<Node> child(Optional<Node> node, String key) {
        return node.filter(Node.Mapping.class::isInstance)
                .flatMap(block -> ((Node.Mapping) block).find(key))
                .map(Node.Entry::value)
                .filter(value -> !(value instanceof Node.Scalar scalar && scalar.absent()));
    }

    /** Takes those at a path or below it that no field has taken yet. */
    private List<String> errors(List<String> path) {
        String place = "." + String.join(".", path);
        return take(problem -> (requireNonNull(problem.location()).file() + ".").startsWith(place + "."));
    }

    /** A key that is missing has no place, so its fault lies with its block. */
    private List<String> missing(List<String> path) {
        String block = "." + String.join(".", path.subList(0, path.size() - 1));
        return take(problem -> requireNonNull(problem.location()).file().equals(block)
                && problem.cause().endsWith(" has no " + path.get(path.size() - 1) + "."));
    }

    private List<String> take(Predicate<Problem> wanted) {
        List<Problem> taken = unplaced.stream()
                .filter(problem -> problem.location() != null && wanted.test(problem))
                .toList();
        unplaced.removeAll(taken);
        return taken.stream().map(Failure::told).toList();
    }
}
