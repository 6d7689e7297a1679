package org.windlass.host.options;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Configurable;
import org.windlass.api.Inline;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.Problems;
import org.windlass.api.Selection;
import org.windlass.api.Words;
import org.windlass.api.read.FileName;
import org.windlass.api.read.Node;
import org.windlass.api.results.Provenance;
import org.windlass.api.site.Position;
import org.windlass.host.plugin.Catalog;
import org.windlass.host.plugin.Installed;
import org.windlass.io.text.Suggestions;

/**
 * Binds YAML to records by their {@link Option} annotations. It goes on after a fault, so that one pass finds them
 * all, and it notes each value that it bound.
 */
public final class Binder {
    /** A value that was bound, and what its key means. */
    public record Bound(Provenance.Setting setting, String doc) {}

    /** A method that was selected under a key, at an extension point. */
    public record Selected(String key, Class<?> point, Installed<Configurable<?>> method) {}

    /** Where a value goes: its full path, the key that declares it, and whether it comes from a default. */
    private record Slot(String path, Key key, boolean byDefault) {}

    private static final Catalog NO_METHODS = new Catalog(List.of(), List.of());

    private final Catalog catalog;
    private final Problems problems;
    private final List<Bound> bound = new ArrayList<>();
    private final List<Object> made = new ArrayList<>();

    public Binder(Catalog catalog, Problems problems) {
        this.catalog = catalog;
        this.problems = problems;
    }

    /** Throws {@link IllegalArgumentException} for a record that no project file could fill. */
    public static void checkDeclaration(Class<? extends Record> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            throw new IllegalArgumentException(type.getName() + " must be public");
        }
        Problems problems = new Problems();
        Binder binder = new Binder(NO_METHODS, problems);
        for (Key key : Key.of(type)) {
            Class<?> item = key.itemClass();
            if (item == Selection.class) {
                // Its default names methods, which are not installed yet.
                continue;
            }
            if (!item.isRecord() && Scalars.describe(item, key.option()).isEmpty()) {
                throw new IllegalArgumentException(
                        "the option " + key.name() + " is of a type that a project file cannot give");
            }
            if (!key.option().byDefault().isEmpty()
                    && binder.value(
                                    key.byDefault(new Location("", 0)),
                                    key.component().getGenericType(),
                                    new Slot("", key, true))
                            .isEmpty()) {
                throw new IllegalArgumentException("the default of the option " + key.name() + " is not valid");
            }
        }
    }

    /** Empty if there were faults, which are then among the problems. */
    public <R extends Record> Optional<R> bind(Node node, Class<R> type) {
        return block(node, type, "", false, List.of()).map(type::cast);
    }

    public List<Bound> bound() {
        return List.copyOf(bound);
    }

    /** The blocks, values or selected plugins of a type that were bound without fault, even if others around them were not. */
    public <T> List<T> sound(Class<T> type) {
        return made.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private Optional<?> value(Node node, Type type, Slot slot) {
        Class<?> raw = Key.classOf(type);
        if (raw == List.class) {
            return list(node, Key.argumentOf(type), slot);
        }
        if (Selection.class.isAssignableFrom(raw)) {
            return choice(node, type, slot, List.of());
        }
        if (raw == Node.class) {
            return Optional.of(node);
        }
        if (raw == NumberOrFiles.class) {
            return numberOrFiles(node, slot);
        }
        if (raw == Position.class) {
            return position(node, slot);
        }
        if (Scalars.describe(raw, slot.key().option()).isEmpty()) {
            return block(node, raw, slot.path(), slot.byDefault(), List.of());
        }
        Optional<?> value = node instanceof Node.Scalar scalar && !scalar.absent()
                ? Scalars.parse(scalar, raw, slot.key().option())
                : Optional.empty();
        value.ifPresent(made::add);
        value.ifPresentOrElse(parsed -> note(slot, Scalars.spell(parsed)), () -> mismatch(node, type, slot));
        return value;
    }

    /** A single value stands for a list of one. */
    private Optional<?> list(Node node, Type itemType, Slot slot) {
        List<Node> items = node instanceof Node.Sequence sequence ? sequence.items() : List.of(node);
        List<Object> values = new ArrayList<>();
        int earlier = bound.size();
        for (int i = 0; i < items.size(); i++) {
            value(items.get(i), itemType, new Slot(slot.path() + "[" + i + "]", slot.key(), slot.byDefault()))
                    .ifPresent(values::add);
        }
        if (slot.byDefault() && Key.classOf(itemType) == Selection.class) {
            // A method's default list of other methods is one setting, and not every option of each.
            bound.subList(earlier, bound.size()).clear();
            note(slot, Spelling.of(node));
        }
        return values.size() == items.size() ? Optional.of(List.copyOf(values)) : Optional.empty();
    }

    /** Text that could only be a number, such as 0,03, is judged as one. */
    private Optional<?> numberOrFiles(Node node, Slot slot) {
        if (node instanceof Node.Scalar scalar && scalar.text().matches("[-+\\d.,eE\\s]*\\d[.\\s]*m?")) {
            return value(node, Double.class, slot).map(number -> new NumberOrFiles((Double) number, List.of()));
        }
        if (node instanceof Node.Mapping
                || (node instanceof Node.Sequence names && names.items().isEmpty())) {
            mismatch(node, NumberOrFiles.class, slot);
            return Optional.empty();
        }
        return list(node, FileName.class, slot)
                .map(names -> new NumberOrFiles(
                        null,
                        ((List<?>) names).stream().map(FileName.class::cast).toList()));
    }

    private Optional<?> position(Node node, Slot slot) {
        if (node instanceof Node.Sequence pair && pair.items().size() == 2) {
            List<Double> numbers = pair.items().stream()
                    .flatMap(item -> item instanceof Node.Scalar scalar
                            ? Scalars.number(scalar.text()).stream()
                            : Stream.empty())
                    .filter(number -> Math.abs(number) < 1e8)
                    .toList();
            if (numbers.size() == 2) {
                note(slot, numbers.stream().map(Scalars::spell).collect(joining(", ", "[", "]")));
                return Optional.of(new Position(numbers.get(0), numbers.get(1)));
            }
        }
        mismatch(node, Position.class, slot);
        return Optional.empty();
    }

    private Optional<?> choice(Node node, Type type, Slot slot, List<String> siblings) {
        Optional<Node> given = node instanceof Node.Mapping block ? given(block, Key.METHOD) : Optional.of(node);
        Node id = given.orElseGet(() -> new Node.Scalar(
                slot.key()
                        .defaultMethod()
                        .map(fallback -> defaultMethod(type, fallback))
                        .orElse(""),
                false,
                node.location()));
        if (!(id instanceof Node.Scalar name) || name.text().isBlank()) {
            problems.add(
                    id.location(),
                    slot.path() + " does not name a method.",
                    "Write method: and its id. windlass methods lists them.");
            return Optional.empty();
        }
        Node.Mapping options =
                node instanceof Node.Mapping block ? block : new Node.Mapping(List.of(), node.location());
        List<String> others = Stream.concat(Stream.of(Key.METHOD), siblings.stream())
                .distinct()
                .toList();
        return problems.attempt(() -> catalog.find(
                        Key.classOf(Key.argumentOf(type)), name.text().strip(), name.location()))
                .flatMap(found -> {
                    Configurable<?> method = (Configurable<?>) found.method();
                    note(
                            new Slot(slot.path() + "." + Key.METHOD, slot.key(), slot.byDefault() || given.isEmpty()),
                            found.id());
                    made.add(found.plugin());
                    Installed<Configurable<?>> installed = new Installed<>(found.id(), method, found.plugin());
                    made.add(new Selected(slot.path(), Key.classOf(Key.argumentOf(type)), installed));
                    return installed
                            .call(
                                    node.location(),
                                    unused ->
                                            block(options, method.optionsType(), slot.path(), slot.byDefault(), others))
                            .map(bound -> new Choice<>(
                                    installed,
                                    (Record) bound,
                                    Spelling.label(found.id(), options, others),
                                    node.location()));
                });
    }

    private String defaultMethod(Type choice, DefaultMethod declared) {
        return sound(MethodPreference.class).stream()
                .flatMap(block -> block.preferredAt(Key.classOf(Key.argumentOf(choice))).stream())
                .findFirst()
                .orElse(declared.value());
    }

    /** Binds a record. {@code siblings} are keys of the same block that belong to another record. */
    private Optional<?> block(Node node, Class<?> type, String path, boolean byDefault, List<String> siblings) {
        List<String> names = Key.of(type).stream().map(Key::name).toList();
        if (node instanceof Node.Scalar id && !id.absent() && names.contains(Key.METHOD)) {
            return block(
                    new Node.Mapping(List.of(new Node.Entry(Key.METHOD, id.location(), id)), id.location()),
                    type,
                    path,
                    byDefault,
                    siblings);
        }
        if (!(node instanceof Node.Mapping block)) {
            problems.add(
                    node.location(),
                    nameOf(path) + " must be a block of keys.",
                    "Write it as key: value, with keys from " + Words.list(names) + ".");
            return Optional.empty();
        }
        // With a method among the keys, the method's own record answers for the unknown ones.
        List<String> meant = names.contains(Key.METHOD)
                ? List.of()
                : checkKeys(
                        block,
                        path,
                        Stream.concat(siblings.stream(), names.stream()).toList());
        return fill(block, type, names, path, byDefault, meant);
    }

    /** {@code names} are all keys of the block. {@code meant} are those that were misspelt, and need no second message for being absent. */
    private Optional<?> fill(
            Node.Mapping block, Class<?> type, List<String> names, String path, boolean byDefault, List<String> meant) {
        List<@Nullable Object> arguments = new ArrayList<>();
        boolean sound = meant.isEmpty();
        for (RecordComponent component : type.getRecordComponents()) {
            if (component.getType() == Location.class) {
                arguments.add(block.location());
                continue;
            }
            if (component.isAnnotationPresent(Inline.class)) {
                List<String> own = Key.of(component.getType()).stream()
                        .map(Key::name)
                        .filter(meant::contains)
                        .toList();
                Optional<?> part = fill(block, component.getType(), names, path, byDefault, own);
                sound &= part.isPresent();
                arguments.add(part.orElse(null));
                continue;
            }
            Key key = Key.of(component);
            String keyPath = path.isEmpty() ? key.name() : path + "." + key.name();
            Optional<Node> given = given(block, key.name());
            Optional<?> value = Optional.empty();
            Optional<String> rival = Stream.of(key.option().unless())
                    .filter(other -> given(block, other).isPresent())
                    .findFirst();
            if (rival.isPresent()) {
                given.ifPresent(node -> problems.add(
                        node.location(),
                        nameOf(path) + " has both " + key.name() + " and " + rival.get() + ", which takes its place.",
                        "Keep one of the two."));
                sound &= given.isEmpty();
                arguments.add(null);
                continue;
            }
            if (key.name().equals(Key.METHOD)) {
                value = choice(block, component.getGenericType(), new Slot(path, key, byDefault), names);
            } else if (given.isPresent() || !key.option().byDefault().isEmpty()) {
                value = value(
                        given.orElseGet(() -> key.byDefault(block.location())),
                        component.getGenericType(),
                        new Slot(keyPath, key, byDefault || given.isEmpty()));
            } else if (key.isNullable()) {
                arguments.add(null);
                continue;
            } else if (!meant.contains(key.name())) {
                problems.add(
                        block.location(),
                        nameOf(path) + " has no " + key.name() + ".",
                        "Add " + key.name() + ", which takes " + key.accepts() + ". "
                                + key.option().doc());
            }
            sound &= value.isPresent();
            arguments.add(value.orElse(null));
        }
        return sound ? problems.attempt(() -> construct(type, arguments, block.location())) : Optional.empty();
    }

    /** Reports unknown and repeated keys, and returns for each the key that was probably meant. */
    private List<String> checkKeys(Node.Mapping block, String path, List<String> known) {
        List<String> meant = new ArrayList<>();
        Map<String, Location> seen = new HashMap<>();
        for (Node.Entry entry : block.entries()) {
            String key = entry.key().toLowerCase(Locale.ROOT);
            Location earlier = seen.putIfAbsent(key, entry.location());
            if (!known.contains(key)) {
                problems.add(
                        entry.location(),
                        nameOf(path) + " has no key " + Words.quote(entry.key()) + ".",
                        Suggestions.didYouMean(key, known) + "Its keys are " + String.join(", ", known) + ".");
                meant.add(Suggestions.nearest(key, known).orElse(key));
            } else if (earlier != null) {
                problems.add(
                        entry.location(), key + " is given twice, first at " + earlier + ".", "Keep one of the two.");
                meant.add(key);
            }
        }
        return meant;
    }

    private Object construct(Class<?> type, List<@Nullable Object> arguments, Location location) {
        Class<?>[] types = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            Object block = type.getDeclaredConstructor(types).newInstance(arguments.toArray());
            made.add(block);
            return block;
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof InputException fault) {
                throw fault.orAt(location);
            }
            throw new IllegalStateException("Cannot make a " + type.getName() + ": " + e.getCause(), e);
        }
    }

    private void mismatch(Node node, Type type, Slot slot) {
        Key key = slot.key();
        String written = node instanceof Node.Scalar scalar ? scalar.text() : "";
        String found = node instanceof Node.Scalar
                ? Words.quote(written)
                : node instanceof Node.Sequence ? "a list" : "a block";
        problems.add(
                node.location(),
                slot.path() + " is " + found + ", but it takes " + key.describe(type) + ".",
                Scalars.hint(written, Key.classOf(type), key.option())
                        + (key.option().byDefault().isEmpty()
                                ? "Correct it. "
                                : "Correct it, or remove it to use the default, "
                                        + key.option().byDefault() + ". ")
                        + key.option().doc());
    }

    private void note(Slot slot, String value) {
        bound.add(new Bound(
                new Provenance.Setting(slot.path(), value, slot.byDefault()),
                slot.key().option().doc()));
    }

    private static Optional<Node> given(Node.Mapping block, String key) {
        return block.find(key)
                .map(Node.Entry::value)
                .filter(value -> !(value instanceof Node.Scalar scalar && scalar.absent()));
    }

    private static String nameOf(String path) {
        return path.isEmpty() ? "The project" : path;
    }
}
