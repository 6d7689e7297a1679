package org.windlass.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.windlass.api.Method;
import org.windlass.host.plugin.Catalog;
import org.windlass.host.plugin.Declarations;
import org.windlass.host.plugin.Installed;
import org.windlass.host.plugin.LoadedPlugin;

/** The methods that a test can see without loading a plugin. */
final class ClassPath {
    private static final LoadedPlugin PLUGIN = new LoadedPlugin("under-test", "0.0.0", "", Path.of(""), List.of());

    private ClassPath() {}

    /** The names of their classes. */
    static Set<String> extensions() {
        Set<String> names = new TreeSet<>();
        try {
            for (URL index : Collections.list(ClassPath.class.getClassLoader().getResources(Declarations.INDEX))) {
                try (InputStream text = index.openStream()) {
                    names.addAll(Declarations.classesIn(text));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names;
    }

    /** Without those that the host would refuse, of which their own tests tell. */
    static Catalog catalog() {
        return new Catalog(
                extensions().stream().flatMap(name -> install(name).stream()).toList(), List.of());
    }

    private static Optional<Installed<Method>> install(String className) {
        try {
            Method method = Declarations.instantiate(Class.forName(className));
            return Optional.of(new Installed<>(method.id(), method, PLUGIN));
        } catch (ReflectiveOperationException | IllegalArgumentException refused) {
            return Optional.empty();
        }
    }
}
