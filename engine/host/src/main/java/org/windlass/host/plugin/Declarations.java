package org.windlass.host.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.windlass.api.Method;

/** How a plugin declares its methods. */
public final class Declarations {
    /** The list of their classes, which PF4J's annotation processor writes. */
    public static final String INDEX = "META-INF/extensions.idx";

    public static final String NAMING = "A method needs a description, and an id of lower-case words joined by hyphens";

    /** YAML would take null for no id at all. */
    private static final Pattern ID = Pattern.compile("(?!null$)[a-z0-9]+([-._][a-z0-9]+)*");

    private Declarations() {}

    public static List<String> classesIn(InputStream index) throws IOException {
        return new String(index.readAllBytes(), UTF_8)
                .lines()
                .map(line -> line.split("#", -1)[0].strip())
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    public static boolean isNamed(Method method) {
        return isId(method.id()) && !method.description().isBlank();
    }

    /** Throws {@link IllegalArgumentException} for a class that is no method of Windlass. */
    public static Method instantiate(Class<?> type) throws ReflectiveOperationException {
        if (ExtensionPoints.ALL.stream().noneMatch(point -> point.type().isAssignableFrom(type))) {
            throw new IllegalArgumentException(type.getName() + " implements no extension point of Windlass");
        }
        Method method = type.asSubclass(Method.class).getConstructor().newInstance();
        if (!isNamed(method)) {
            throw new IllegalArgumentException(type.getName() + ": " + NAMING);
        }
        return method;
    }
}
