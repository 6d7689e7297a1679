package org.windlass.host.options;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Inline;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.Selection;
import org.windlass.api.read.Node;
import org.windlass.api.site.Position;
import org.windlass.io.tree.Yaml;

/** One key of a block, as its record's component declares it. */
public record Key(String name, RecordComponent component, Option option) {
    /** The key that selects a method. A {@link Choice} of this name shares its block with the record's other keys. */
    public static final String METHOD = "method";

    private static final ClassValue<List<Key>> KNOWN = new ClassValue<>() {
        @Override
        protected List<Key> computeValue(Class<?> record) {
            return List.copyOf(declaredBy(record));
        }
    };

    public static List<Key> of(Class<?> record) {
        return KNOWN.get(record);
    }

    private static List<Key> declaredBy(Class<?> record) {
        List<Key> keys = new ArrayList<>();
        for (RecordComponent component : record.getRecordComponents()) {
            if (component.isAnnotationPresent(Option.class)) {
                keys.add(of(component));
            } else if (component.isAnnotationPresent(Inline.class)) {
                keys.addAll(of(component.getType()));
            } else if (component.getType() != Location.class) {
                throw new IllegalArgumentException(record.getName() + "." + component.getName() + " has no @Option");
            }
        }
        return keys;
    }

    static Key of(RecordComponent component) {
        return new Key(nameOf(component.getName()), component, requireNonNull(component.getAnnotation(Option.class)));
    }

    /** Every capital starts a word: powerDensityWM2 is power_density_w_m2. */
    public static String nameOf(String javaName) {
        StringBuilder name = new StringBuilder();
        javaName.chars()
                .forEach(c -> name.append(Character.isUpperCase(c) ? "_" : "").append((char) Character.toLowerCase(c)));
        return name.toString();
    }

    /** The class of a type; for {@code List<X>} that is {@code List}. */
    public static Class<?> classOf(Type type) {
        return type instanceof ParameterizedType generic ? (Class<?>) generic.getRawType() : (Class<?>) type;
    }

    /** The X of {@code List<X>} or {@code Choice<X>}. */
    public static Type argumentOf(Type type) {
        return ((ParameterizedType) type).getActualTypeArguments()[0];
    }

    /** The class of the value, or of the items of its list. */
    Class<?> itemClass() {
        Type item = component.getGenericType();
        while (classOf(item) == List.class) {
            item = argumentOf(item);
        }
        return classOf(item);
    }

    /** The record whose keys stand under this one, or under each item of its list. */
    public Optional<Class<?>> block() {
        Class<?> type = itemClass();
        return type.isRecord()
                        && type != Position.class
                        && type != NumberOrFiles.class
                        && Scalars.describe(type, option).isEmpty()
                ? Optional.of(type)
                : Optional.empty();
    }

    public boolean isList() {
        return component.getType() == List.class;
    }

    /** Whether it takes one plain value. */
    public boolean isScalar() {
        return Scalars.describe(component.getType(), option).isPresent();
    }

    /** The words that it takes, if they are few. */
    public List<String> choices() {
        Class<?> type = component.getType();
        return type.isEnum()
                ? Scalars.keywords(type)
                : type == boolean.class || type == Boolean.class ? List.of("true", "false") : List.of();
    }

    /** The extension point at which it, or each item of its list, selects a method. */
    public Optional<Class<?>> point() {
        Type item = isList() ? argumentOf(component.getGenericType()) : component.getGenericType();
        return Selection.class.isAssignableFrom(classOf(item))
                ? Optional.of(classOf(argumentOf(item)))
                : Optional.empty();
    }

    public boolean isNullable() {
        return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    public boolean isRequired() {
        return option.byDefault().isEmpty() && !isNullable();
    }

    /** Its default, as if that were written at a place. */
    public Node byDefault(Location place) {
        return Yaml.parse(option.byDefault(), line -> place);
    }

    /** For a key that selects a method, what holds where the block names none. */
    public Optional<DefaultMethod> defaultMethod() {
        return Optional.ofNullable(component.getAnnotation(DefaultMethod.class));
    }

    /** What the key takes, for messages and listings. */
    public String accepts() {
        return describe(component.getGenericType());
    }

    String describe(Type type) {
        Class<?> raw = classOf(type);
        if (raw == List.class) {
            return "a list, each item " + describe(argumentOf(type));
        }
        if (Selection.class.isAssignableFrom(raw)) {
            return "a method's id, or a block with method and its options";
        }
        if (raw == Node.class) {
            return "any value";
        }
        if (raw == NumberOrFiles.class) {
            return describe(Double.class) + ", or the paths of maps";
        }
        if (raw == Position.class) {
            return "two numbers in metres, as [east, north]";
        }
        return Scalars.describe(raw, option).orElse("a block of keys");
    }
}
