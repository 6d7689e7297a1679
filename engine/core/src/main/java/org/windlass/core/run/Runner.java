package org.windlass.core.run;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.results.Stage;
import org.windlass.core.Progress;
import org.windlass.core.cache.DiskCache;
import org.windlass.core.cache.Jars;
import org.windlass.core.cache.Memory;
import org.windlass.core.cache.Stages;
import org.windlass.core.files.FolderState;
import org.windlass.core.journal.Journal;
import org.windlass.core.pipeline.Depth;
import org.windlass.core.pipeline.Field;
import org.windlass.core.pipeline.Finished;
import org.windlass.core.pipeline.Pipeline;
import org.windlass.core.pipeline.Preparation;
import org.windlass.core.pipeline.Prepared;
import org.windlass.core.read.ProjectText;
import org.windlass.host.options.Binder;
import org.windlass.host.plugin.Catalog;
import org.windlass.host.plugin.Installation;
import org.windlass.host.plugin.PluginFailure;
import org.windlass.host.plugin.PluginHost;

/** The plugins and the cache, and the way from a project's text to its results. Threads may share it. */
public final class Runner implements AutoCloseable {
    private final PluginHost host;
    private final @Nullable DiskCache disk;
    private @Nullable Jars jars;

    public Runner(List<Path> pluginFolders, @Nullable DiskCache disk) {
        host = new PluginHost(pluginFolders, Binder::checkDeclaration);
        this.disk = disk;
        jars = disk == null ? null : new Jars(host.catalog().plugins());
    }

    public Catalog catalog() {
        return host.catalog();
    }

    public synchronized Jars jars() {
        if (jars == null) {
            jars = new Jars(host.catalog().plugins());
        }
        return jars;
    }

    /** Reads and cleans all inputs. With {@code memory}, it shares its steps with other runs. */
    public Prepared prepare(ProjectText project, @Nullable Memory memory, Journal journal, Progress progress) {
        Stages.Stores stores = disk == null && memory == null ? null : new Stages.Stores(jars(), memory, disk);
        return Preparation.prepare(
                project,
                catalog(),
                new Stages(stores, new FolderState(project.folder()), new Watch(progress)),
                journal,
                null);
    }

    /** The headline of another layout, quickly, in the flow of an earlier one. That differs a little from its own, whose ground has other edges. */
    public Finished estimate(ProjectText project, Field earlier, Memory memory) {
        Journal journal = new Journal();
        Stages stages =
                new Stages(new Stages.Stores(jars(), memory, null), new FolderState(project.folder()), stage -> {});
        return Pipeline.run(
                Preparation.prepare(project, catalog(), stages, journal, earlier),
                Depth.HEADLINE,
                Installation.version(),
                journal);
    }

    /** Throws {@link CancellationException} if the progress asks for that, or the thread is interrupted. */
    public Finished assess(ProjectText project, Depth depth, @Nullable Memory memory, Progress progress) {
        Watch watch = new Watch(progress);
        Journal journal = new Journal();
        try {
            watch.begin(Stage.READ);
            return Pipeline.run(prepare(project, memory, journal, progress), depth, Installation.version(), journal);
        } catch (InputException | PluginFailure fault) {
            // An interrupt makes a file unreadable, which is no fault of the file.
            watch.check();
            throw fault;
        }
    }

    @Override
    public void close() {
        host.close();
        if (disk != null) {
            disk.trim();
        }
    }
}
