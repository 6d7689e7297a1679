package org.windlass.core.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.windlass.api.Configurable;
import org.windlass.api.Location;
import org.windlass.api.Method;
import org.windlass.api.Option;
import org.windlass.api.Selection;
import org.windlass.api.read.Node;
import org.windlass.api.site.Position;
import org.windlass.core.project.Project;
import org.windlass.host.options.DefaultMethod;
import org.windlass.host.options.Key;
import org.windlass.host.options.MethodId;
import org.windlass.host.options.NumberOrFiles;
import org.windlass.host.options.Scalars;
import org.windlass.host.plugin.Catalog;
import org.windlass.host.plugin.ExtensionPoints;
import org.windlass.host.plugin.Installed;

/**
 * Describes the project file to editors, in JSON Schema draft 7, from the records that the {@link Binder} fills. It asks for the usual
 * spelling of keys and keywords, and leaves conditions that span keys to {@code windlass check}.
 */
public final class ProjectSchema {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final Catalog catalog;
    private final ObjectNode definitions = JSON.objectNode();

    /** The records that are being described, so that one which holds itself comes to an end. */
    private final Set<Class<?>> open = new HashSet<>();

    private ProjectSchema(Catalog catalog) {
        this.catalog = catalog;
    }

    public static ObjectNode of(Catalog catalog) {
        ProjectSchema schema = new ProjectSchema(catalog);
        ObjectNode root = JSON.objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Windlass project");
        root.setAll(schema.block(Project.class));
        return root.set("definitions", schema.definitions);
    }

    private ObjectNode block(Class<?> record) {
        if (!open.add(record)) {
            return typed("object");
        }
        List<Key> keys = Key.of(record);
        ObjectNode block = keys.stream()
                .filter(key -> key.name().equals(Key.METHOD))
                .findFirst()
                .map(selector -> selection(
                        selector,
                        keys.stream().filter(key -> !key.equals(selector)).toList()))
                .orElseGet(() -> properties(keys).put("additionalProperties", false));
        open.remove(record);
        return block;
    }

    private ObjectNode properties(List<Key> keys) {
        ObjectNode block = typed("object");
        ObjectNode properties = block.putObject("properties");
        for (Key key : keys) {
            ObjectNode property = properties
                    .putObject(key.name())
                    .put("description", key.option().doc());
            ObjectNode value = value(key.component().getGenericType(), key);
            if (key.isRequired()) {
                block.withArrayProperty("required").add(key.name());
            }
            property.setAll(key.isRequired() ? value : anyOf(value, typed("null")));
            if (!key.option().byDefault().isEmpty()) {
                property.set("default", json(key.byDefault(new Location("", 0))));
            }
        }
        return block;
    }

    private ObjectNode value(Type type, Key key) {
        Class<?> raw = Key.classOf(type);
        if (raw == List.class) {
            return oneOrMore(value(Key.argumentOf(type), key));
        }
        if (Selection.class.isAssignableFrom(raw)) {
            return key.defaultMethod().isPresent()
                    ? selection(key, List.of())
                    : defined(pointOf(key).name(), () -> selection(key, List.of()));
        }
        MethodId id = key.component().getAnnotation(MethodId.class);
        if (id != null) {
            return ids(ExtensionPoints.of(id.value()));
        }
        if (raw == Node.class) {
            return JSON.objectNode();
        }
        if (raw == NumberOrFiles.class) {
            return anyOf(number("number", key.option()), oneOrMore(typed("string")));
        }
        if (raw == Position.class) {
            return typed("array").put("minItems", 2).put("maxItems", 2).set("items", typed("number"));
        }
        return Scalars.describe(raw, key.option()).isPresent() ? scalar(raw, key.option()) : block(raw);
    }

    /** A bare id, or a block in which the method's options stand beside {@code own}. */
    private ObjectNode selection(Key selector, List<Key> own) {
        ExtensionPoints.Point point = pointOf(selector);
        ObjectNode ids = ids(point);
        ObjectNode block = properties(own);
        block.withObjectProperty("properties").set(Key.METHOD, ids);
        Optional<DefaultMethod> fallback = selector.defaultMethod();
        if (fallback.isEmpty()) {
            block.withArrayProperty("required").add(Key.METHOD);
        }
        for (Installed<? extends Method> method : catalog.at(point.type())) {
            List<Key> options = Key.of(((Configurable<?>) method.method()).optionsType());
            ObjectNode rule = block.withArrayProperty("allOf").addObject();
            ObjectNode chosen = rule.putObject("if");
            chosen.putObject("properties").putObject(Key.METHOD).put("const", method.id());
            if (fallback.filter(known -> !known.varies() && known.value().equals(method.id()))
                    .isEmpty()) {
                chosen.putArray("required").add(Key.METHOD);
            }
            ObjectNode then = rule.putObject("then");
            then.putArray("allOf").add(defined(point.name() + ".options." + method.id(), () -> properties(options)));
            then.set(
                    "propertyNames",
                    among(Stream.concat(
                                    Stream.of(Key.METHOD),
                                    Stream.concat(own.stream(), options.stream())
                                            .map(Key::name))
                            .distinct()
                            .toList()));
        }
        return anyOf(ids, block);
    }

    private ObjectNode ids(ExtensionPoints.Point point) {
        return defined(
                point.name() + ".id",
                () -> anyOf(catalog.at(point.type()).stream()
                        .map(method -> JSON.objectNode()
                                .put("const", method.id())
                                .put("description", method.method().description()))
                        .toArray(ObjectNode[]::new)));
    }

    /** A reference to a definition, which is made once and may refer to itself. */
    private ObjectNode defined(String name, Supplier<ObjectNode> definition) {
        if (!definitions.has(name)) {
            definitions.putObject(name).setAll(definition.get());
        }
        return JSON.objectNode().put("$ref", "#/definitions/" + name);
    }

    private static ExtensionPoints.Point pointOf(Key selector) {
        return ExtensionPoints.of(selector.point().orElseThrow());
    }

    /** Text may look like a number, as a mast named 7 does. */
    private static ObjectNode scalar(Class<?> type, Option option) {
        if (Scalars.isNumber(type)) {
            return number(Scalars.isWhole(type) ? "integer" : "number", option);
        }
        if (type == boolean.class || type == Boolean.class) {
            return typed("boolean");
        }
        return type.isEnum() ? among(Scalars.keywords(type)) : anyOf(typed("string"), typed("number"));
    }

    private static ObjectNode number(String type, Option option) {
        ObjectNode number = typed(type);
        if (Double.isFinite(option.min())) {
            number.set("minimum", json(option.min()));
        }
        if (Double.isFinite(option.max())) {
            number.set("maximum", json(option.max()));
        }
        return number;
    }

    private static ObjectNode oneOrMore(ObjectNode item) {
        return anyOf(typed("array").set("items", item), item);
    }

    private static ObjectNode among(List<String> words) {
        ObjectNode schema = JSON.objectNode();
        words.forEach(schema.putArray("enum")::add);
        return schema;
    }

    /** With no alternative, nothing fits. */
    private static ObjectNode anyOf(ObjectNode... alternatives) {
        ObjectNode schema = JSON.objectNode();
        for (ObjectNode one : alternatives) {
            schema.withArrayProperty("anyOf")
                    .addAll(
                            one.size() == 1 && one.has("anyOf")
                                    ? one.get("anyOf").valueStream().toList()
                                    : List.of(one));
        }
        return schema.isEmpty() ? schema.set("not", JSON.objectNode()) : schema;
    }

    private static ObjectNode typed(String type) {
        return JSON.objectNode().put("type", type);
    }

    private static JsonNode json(double number) {
        return number == (long) number ? JSON.numberNode((long) number) : JSON.numberNode(number);
    }

    private static JsonNode json(Node yaml) {
        if (yaml instanceof Node.Mapping block) {
            ObjectNode object = JSON.objectNode();
            block.entries().forEach(entry -> object.set(entry.key(), json(entry.value())));
            return object;
        }
        if (yaml instanceof Node.Sequence list) {
            return JSON.arrayNode()
                    .addAll(list.items().stream().map(ProjectSchema::json).toList());
        }
        String text = yaml.text();
        return Scalars.number(text)
                .map(ProjectSchema::json)
                .orElseGet(
                        () -> text.matches("true|false") ? JSON.booleanNode(text.equals("true")) : JSON.textNode(text));
    }
}
