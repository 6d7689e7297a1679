package org.windlass.acceptance;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Configurable;
import org.windlass.api.Selection;
import org.windlass.api.wake.WakeModel;
import org.windlass.core.project.Project;
import org.windlass.host.options.DefaultMethod;
import org.windlass.host.options.Key;
import org.windlass.host.plugin.Catalog;
import org.windlass.host.plugin.ExtensionPoints;

/** What is public, as lines of the form "owner: fact". A fact that starts with "must" is one that the owner asks of its users. */
final class Surface {
    static final String DEMAND = ": must ";

    private Surface() {}

    static Set<String> ofJava() {
        Set<String> lines = new TreeSet<>();
        Stream.concat(
                        new ClassFileImporter().importPackages("org.windlass.api", "org.windlass.testkit").stream(),
                        new ClassFileImporter()
                                        .withImportOption(file -> file.matches(Pattern.compile(".*/core/[^/]+")))
                                        .importPackages("org.windlass.core")
                                        .stream())
                .map(JavaClass::reflect)
                .filter(Surface::isVisible)
                .forEach(type -> facts(type).forEach(fact -> lines.add(brief(type.getName() + ": " + fact))));
        return lines;
    }

    static Set<String> ofCommands() {
        Set<String> lines = new TreeSet<>();
        String help = Product.windlass("--help").out();
        Pattern.compile("(?m)^  ([a-z-]+) ")
                .matcher(help.substring(help.indexOf("Commands:")))
                .results()
                .map(found -> found.group(1))
                .forEach(command -> Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+(=[A-Z=]+)?)")
                        .matcher(Product.windlass(command, "--help").out())
                        .results()
                        .forEach(flag -> lines.add(command + ": " + flag.group(1))));
        ExtensionPoints.names().forEach(point -> lines.add("new-plugin: --point=" + point));
        return lines;
    }

    /** A default is here because another would move an unchanged project's result. */
    static Set<String> ofProjects(Catalog catalog) {
        Set<String> lines = new TreeSet<>();
        addKeys("project", Project.class, lines);
        for (ExtensionPoints.Point point : ExtensionPoints.ALL) {
            catalog.at(point.type()).forEach(installed -> {
                String owner = point.name() + " " + installed.id();
                lines.add(owner + ": in " + installed.plugin().id());
                if (installed.method() instanceof WakeModel<?> wake) {
                    lines.add(owner + ": " + wake.preset());
                }
                if (installed.method() instanceof Configurable<?> method) {
                    addKeys(owner, method.optionsType(), lines);
                }
            });
        }
        return lines;
    }

    private static void addKeys(String owner, Class<?> block, Set<String> lines) {
        for (Key key : Key.of(block)) {
            String byDefault = key.defaultMethod()
                    .map(DefaultMethod::value)
                    .orElse(key.option().byDefault());
            lines.add(owner
                    + (key.isRequired() && byDefault.isEmpty() ? DEMAND + "have " : ": ")
                    + key.name()
                    + (byDefault.isEmpty() ? "" : " = " + byDefault));
            lines.add(owner + ": " + key.name() + " is " + kind(key.component().getGenericType()));
            if (Double.isFinite(key.option().min())
                    || Double.isFinite(key.option().max())) {
                lines.add(owner + ": " + key.name() + " runs from "
                        + key.option().min() + " to " + key.option().max());
            }
            key.choices().forEach(word -> lines.add(owner + ": " + key.name() + " takes " + word));
            key.block()
                    .filter(inner -> key.point().isEmpty())
                    .ifPresent(inner -> addKeys(owner + "." + key.name(), inner, lines));
        }
    }

    /** Without the names of internal types. */
    private static String kind(Type type) {
        Class<?> raw = ClassUtils.primitiveToWrapper(Key.classOf(type));
        if (raw == List.class) {
            return "List of " + kind(Key.argumentOf(type));
        }
        if (Selection.class.isAssignableFrom(raw)) {
            return "method";
        }
        return raw.isEnum()
                ? "word"
                : raw.getName().matches("(java|org.windlass.api)\\..*") ? raw.getSimpleName() : "block";
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static Stream<String> facts(Class<?> type) {
        return Stream.of(
                        Stream.of((type.isSealed() && !type.isEnum() ? "sealed " : "")
                                + Modifier.toString(type.getModifiers()) + " "
                                + Arrays.toString(type.getTypeParameters())),
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Stream.of(type.getGenericInterfaces()))
                                .filter(parent -> parent != Object.class)
                                .map(parent -> "is " + parent.getTypeName()),
                        visible(type.getDeclaredFields()).map(Surface::fact),
                        visible(type.getDeclaredConstructors()).map(made -> fact(made, "new")),
                        Stream.concat(
                                        visible(type.getDeclaredMethods()),
                                        visible(type.getMethods()).filter(Surface::isOurDemand))
                                .distinct()
                                .filter(method -> !List.of("equals", "hashCode", "toString")
                                        .contains(method.getName()))
                                .map(Surface::fact))
                .flatMap(facts -> facts);
    }

    /** An interface can also come to demand a method by inheriting it. */
    private static boolean isOurDemand(Method method) {
        return Modifier.isAbstract(method.getModifiers())
                && method.getDeclaringClass().getName().startsWith("org.windlass.");
    }

    private static <M extends Member> Stream<M> visible(M[] members) {
        return Stream.of(members).filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
    }

    private static String fact(Field field) {
        try {
            return field.getGenericType().getTypeName() + " " + field.getName()
                    + (field.getType().isPrimitive() || field.getType() == String.class ? " = " + field.get(null) : "");
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    private static String fact(Method method) {
        boolean demanded = Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null;
        return (demanded ? "must implement " : "")
                + fact(method, spell(method.getAnnotatedReturnType()) + " " + method.getName())
                + (method.getDefaultValue() == null
                        ? ""
                        : " = " + Arrays.deepToString(new Object[] {method.getDefaultValue()}));
    }

    private static String fact(Executable member, String name) {
        String modifiers =
                Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL));
        return (modifiers + " " + name).strip()
                + Stream.of(member.getAnnotatedParameterTypes())
                        .map(Surface::spell)
                        .collect(joining(", ", "(", member.isVarArgs() ? "...)" : ")"))
                + Stream.of(member.getExceptionTypes())
                        .map(thrown -> " throws " + thrown.getName())
                        .collect(joining());
    }

    private static String spell(AnnotatedType type) {
        return type.getType().getTypeName() + (type.isAnnotationPresent(Nullable.class) ? "?" : "");
    }

    private static String brief(String line) {
        return line.replaceAll("org\\.windlass\\.|java\\.(lang|util)\\.(?=[A-Z])| \\[]$", "");
    }
}
