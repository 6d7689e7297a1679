package org.windlass.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windlass.core.cache.DiskCache;
import org.windlass.core.run.Runner;
import org.windlass.headless.work.Cluster;
import org.windlass.host.options.Binder;
import org.windlass.host.plugin.Catalog;
import org.windlass.host.plugin.PluginHost;

/** This copy of Windlass as it is installed: its folders, and the engine that starts from them. */
final class Program {
    private final Terminal terminal;
    private final Path home;
    private final @Nullable ClassLoader submittedBy;
    private final List<Path> pluginFolders = new ArrayList<>();

    /** {@code submittedBy} is the class loader of spark-submit, if that started this process. */
    Program(Terminal terminal, Path ownPlugins, @Nullable ClassLoader submittedBy) {
        this.terminal = terminal;
        this.submittedBy = submittedBy;
        home = ownPlugins.resolveSibling("");
        pluginFolders.add(ownPlugins);
    }

    /** A variable of the environment. One that is blank counts as not set. */
    static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }

    /** A folder that is given twice counts once. */
    void addPlugins(List<Path> folders) {
        folders.stream().filter(folder -> !pluginFolders.contains(folder)).forEach(pluginFolders::add);
    }

    Path libraries() {
        return home.resolve("lib");
    }

    Path sdk() {
        return home.resolve("sdk");
    }

    boolean isSubmitted() {
        return submittedBy != null;
    }

    /** That of spark-submit, or else the one that is installed. */
    ClassLoader spark() {
        if (submittedBy != null) {
            return submittedBy;
        }
        Path download = variable("WINDLASS_SPARK").map(Path::of).orElse(home.resolve("spark"));
        return Cluster.load(download, variable("SPARK_HOME").map(Path::of).orElse(download));
    }

    /** The engine, once the user has been told of every plugin that it had to leave out. */
    Runner runner(@Nullable DiskCache cache) {
        Runner runner = new Runner(pluginFolders, cache);
        warnOfLeftOut(runner.catalog());
        return runner;
    }

    /** The plugins alone, with the same warnings. */
    PluginHost host() {
        PluginHost host = quietHost();
        warnOfLeftOut(host.catalog());
        return host;
    }

    PluginHost quietHost() {
        return new PluginHost(pluginFolders, Binder::checkDeclaration);
    }

    private void warnOfLeftOut(Catalog catalog) {
        terminal.problems("warning: ", catalog.problems());
    }
}
