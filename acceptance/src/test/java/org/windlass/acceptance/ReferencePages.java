package org.windlass.acceptance;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.windlass.api.Configurable;
import org.windlass.core.project.Project;
import org.windlass.host.options.DefaultMethod;
import org.windlass.host.options.Key;
import org.windlass.host.plugin.Catalog;
import org.windlass.host.plugin.ExtensionPoints;

/** The manual's lists of keys and of methods, from the records that declare them. */
final class ReferencePages {
    private final StringBuilder text = new StringBuilder();

    /** The heading under which each record stands. One that several keys share stands once. */
    private final Map<Class<?>, String> headings = new HashMap<>();

    private final Deque<Class<?>> waiting = new ArrayDeque<>();
    private final String methodsPage;

    private ReferencePages(String methodsPage) {
        this.methodsPage = methodsPage;
    }

    static String keys() {
        ReferencePages page = new ReferencePages("methods.md");
        page.text.append("\n## Top level\n");
        page.table("", Project.class);
        page.blocks("##");
        return page.text.toString();
    }

    static String methods(Catalog catalog) {
        ReferencePages page = new ReferencePages("");
        page.text.append(ExtensionPoints.names().stream()
                .map(point -> link(point, "", point))
                .collect(joining(", ", "\n", "\n")));
        for (ExtensionPoints.Point point : ExtensionPoints.ALL) {
            page.text.append("\n## `" + point.name() + "`\n\n| Id | Plugin | Method |\n|---|---|---|\n");
            catalog.at(point.type())
                    .forEach(one -> page.row(
                            "`" + one.id() + "`",
                            "`" + one.plugin().id() + "`",
                            plain(one.method().description())));
            catalog.at(point.type()).forEach(one -> {
                if (one.method() instanceof Configurable<?> method
                        && !Key.of(method.optionsType()).isEmpty()) {
                    String name = point.name() + " " + one.id();
                    page.text.append("\n### `" + name + "`\n");
                    page.table(name + ".", method.optionsType());
                    page.blocks("####");
                }
            });
        }
        return page.text.toString();
    }

    private void blocks(String level) {
        while (!waiting.isEmpty()) {
            Class<?> block = waiting.pop();
            text.append("\n" + level + " `" + headings.get(block) + "`\n");
            table(headings.get(block) + ".", block);
        }
    }

    private void table(String prefix, Class<?> block) {
        text.append("\n| Key | Takes | Default | Meaning |\n|---|---|---|---|\n");
        List<Class<?>> below = new ArrayList<>();
        for (Key key : Key.of(block)) {
            Optional<Class<?>> inner = key.block().filter(type -> key.point().isEmpty());
            inner.filter(type -> headings.putIfAbsent(type, prefix + key.name()) == null)
                    .ifPresent(below::add);
            String takes = key.point()
                    .map(point -> ExtensionPoints.of(point).name())
                    .map(point -> link(point, methodsPage, point) + (key.isList() ? " methods" : " method"))
                    .or(() -> inner.map(type -> "[" + (key.isList() ? "a list of blocks" : "a block") + "](#"
                            + anchor(headings.get(type)) + ")"))
                    .orElseGet(() -> plain(key.accepts()));
            String byDefault = key.defaultMethod()
                    .map(DefaultMethod::value)
                    .orElse(key.option().byDefault());
            row(
                    "`" + key.name() + "`",
                    takes,
                    List.of("", "[]", "{}").contains(byDefault)
                            ? key.isRequired() ? "required" : ""
                            : "`" + byDefault + "`",
                    plain(key.option().doc())
                            + Stream.of(key.option().unless())
                                    .map(other -> " Not with `" + other + "`.")
                                    .collect(joining()));
        }
        Collections.reverse(below);
        below.forEach(waiting::push);
    }

    private void row(String... cells) {
        text.append(Stream.of(cells).collect(joining(" | ", "| ", " |\n")));
    }

    private static String link(String code, String page, String heading) {
        return "[`" + code + "`](" + page + "#" + anchor(heading) + ")";
    }

    /** As GitHub makes it. */
    static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    private static String plain(String sentence) {
        return sentence.replaceAll("[*|<\\[]", "\\\\$0");
    }
}
