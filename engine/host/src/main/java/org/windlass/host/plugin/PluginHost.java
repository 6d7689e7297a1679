package org.windlass.host.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pf4j.PluginDependency;
import org.pf4j.PluginState;
import org.pf4j.PluginWrapper;
import org.windlass.api.Configurable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Method;
import org.windlass.api.Problems;
import org.windlass.api.Words;

/**
 * Loads the plugin jars in some folders. A plugin that cannot be used is left out whole and named in the catalog's
 * problems, where PF4J alone would only log it.
 */
public final class PluginHost implements AutoCloseable {

    private static final String REBUILD = "Get a working version from its author, or remove the file.";

    private final JarManager manager;
    private final Problems problems = new Problems();
    private final Catalog catalog;

    /**
     * Loads and starts the plugins.
     *
     * @param optionsCheck throws for a record of options that cannot be bound
     */
    public PluginHost(List<Path> folders, Consumer<Class<? extends Record>> optionsCheck) {
        manager = new JarManager(Installation.version());
        jarsIn(folders).forEach(this::open);
        discardUnmetDependencies();
        manager.resolve();
        List<Installed<Method>> methods = new ArrayList<>();
        manager.getPlugins().stream()
                .sorted(Comparator.comparing(PluginWrapper::getPluginId))
                .forEach(plugin ->
                        problems.attempt(() -> start(plugin, optionsCheck)).ifPresent(methods::addAll));
        catalog = new Catalog(methods, problems.all());
    }

    public Catalog catalog() {
        return catalog;
    }

    @Override
    public void close() {
        manager.stopPlugins();
        manager.unloadPlugins();
    }

    private List<Path> jarsIn(List<Path> folders) {
        Map<Path, Path> jarsByRealPath = new LinkedHashMap<>();
        for (Path folder : folders) {
            try (Stream<Path> entries = Files.list(folder)) {
                for (Path entry : entries.sorted().toList()) {
                    String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
                    if (name.endsWith(".jar")) {
                        jarsByRealPath.putIfAbsent(Files.exists(entry) ? entry.toRealPath() : entry, entry);
                    } else if (name.endsWith(".zip") || Files.isDirectory(entry.resolve("classes"))) {
                        problems.add(
                                at(entry),
                                "This plugin is not a jar.",
                                "Pack it as one jar, with its libraries inside.");
                    }
                }
            } catch (IOException e) {
                throw new InputException(
                        at(folder),
                        "This is not a folder of plugins that can be read.",
                        "Give --plugins the folder that holds the jars.");
            }
        }
        return List.copyOf(jarsByRealPath.values());
    }

    private void open(Path jar) {
        try {
            String id = pluginId(jar);
            PluginWrapper twin = id == null ? null : manager.getPlugin(id);
            if (id == null) {
                problems.add(
                        at(jar),
                        "The jar is not a plugin: its manifest has no Plugin-Id.",
                        "Add Plugin-Id and Plugin-Version to the manifest, or remove the file.");
            } else if (twin != null) {
                // Neither may win, or the order of files would decide which code gives the numbers.
                throw new InputException(
                        at(jar),
                        "This jar and " + twin.getPluginPath() + " both claim the plugin id " + id + ".",
                        "Remove one of the two.");
            } else {
                checkVersion(manager.open(jar));
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            problems.add(at(jar), "The plugin cannot be loaded: " + rootCause(e) + ".", REBUILD);
        }
    }

    private static @Nullable String pluginId(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Manifest manifest = file.getManifest();
            return manifest == null ? null : manifest.getMainAttributes().getValue("Plugin-Id");
        }
    }

    private void checkVersion(PluginWrapper plugin) {
        if (plugin.getPluginState() == PluginState.DISABLED) {
            refuse(
                    plugin,
                    "needs Windlass " + plugin.getDescriptor().getRequires() + ", but this is "
                            + manager.getSystemVersion(),
                    "Get a version of the plugin, or of Windlass, that fits the other.");
        }
    }

    /** Keeps the plugins whose dependencies can be met one after another, which also rules out circles. */
    private void discardUnmetDependencies() {
        List<PluginWrapper> waiting = new ArrayList<>(manager.getPlugins());
        Set<String> ready = new HashSet<>();
        int before;
        do {
            before = ready.size();
            waiting.stream()
                    .filter(plugin -> unmet(plugin, ready).isEmpty())
                    .toList()
                    .forEach(plugin -> {
                        waiting.remove(plugin);
                        ready.add(plugin.getPluginId());
                    });
        } while (ready.size() > before);
        waiting.sort(Comparator.comparing(PluginWrapper::getPluginId));
        for (PluginWrapper plugin : waiting) {
            refuse(
                    plugin,
                    "depends on " + Words.list(unmet(plugin, ready))
                            + ", which is missing, of another version, or cannot be loaded first",
                    "Install what it depends on, or remove the file.");
        }
    }

    private List<String> unmet(PluginWrapper plugin, Set<String> ready) {
        return plugin.getDescriptor().getDependencies().stream()
                .filter(needed ->
                        !needed.isOptional() && !(ready.contains(needed.getPluginId()) && versionFits(needed)))
                .map(PluginDependency::getPluginId)
                .toList();
    }

    private boolean versionFits(PluginDependency needed) {
        try {
            String version =
                    manager.getPlugin(needed.getPluginId()).getDescriptor().getVersion();
            return manager.getVersionManager().checkVersionConstraint(version, needed.getPluginVersionSupport());
        } catch (RuntimeException notAVersion) {
            return false;
        }
    }

    private void refuse(PluginWrapper plugin, String cause, String remedy) {
        problems.add(at(plugin.getPluginPath()), "The plugin " + plugin.getPluginId() + " " + cause + ".", remedy);
        manager.discard(plugin);
    }

    private List<Installed<Method>> start(PluginWrapper wrapper, Consumer<Class<? extends Record>> optionsCheck) {
        String id = wrapper.getPluginId();
        LoadedPlugin plugin = new LoadedPlugin(
                id,
                wrapper.getDescriptor().getVersion(),
                wrapper.getDescriptor().getPluginDescription(),
                wrapper.getPluginPath(),
                wrapper.getDescriptor().getDependencies().stream()
                        .map(PluginDependency::getPluginId)
                        .toList());
        List<Installed<Method>> methods = new ArrayList<>();
        try {
            if (manager.startPlugin(id) != PluginState.STARTED) {
                throw new IllegalStateException("it did not start", wrapper.getFailedException());
            }
            for (String className : extensionsIn(plugin.jar())) {
                Method method =
                        Declarations.instantiate(wrapper.getPluginClassLoader().loadClass(className));
                if (method instanceof Configurable<?> configurable) {
                    optionsCheck.accept(configurable.optionsType());
                }
                methods.add(new Installed<>(method.id(), method, plugin));
            }
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
            throw new InputException(
                    at(plugin.jar()), "The plugin " + id + " is broken: " + rootCause(e) + ".", REBUILD);
        }
        if (methods.isEmpty()) {
            throw new InputException(
                    at(plugin.jar()),
                    "The plugin " + id + " is empty: it offers no method.",
                    "Mark its methods with @Extension, and compile with PF4J's annotation processor, which writes META-INF/extensions.idx.");
        }
        return methods;
    }

    /** The classes in PF4J's index. Its own finder opens every jar again by URL, which takes a tenth of a short run. */
    private static List<String> extensionsIn(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            JarEntry index = file.getJarEntry(Declarations.INDEX);
            return index == null ? List.of() : Declarations.classesIn(file.getInputStream(index));
        }
    }

    private static String rootCause(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause.getClass().getSimpleName() + " (" + cause.getMessage() + ")";
    }

    private static Location at(Path path) {
        return new Location(path.toString(), 0);
    }
}
