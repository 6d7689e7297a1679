package org.windlass.core;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.windlass.api.InputException;
import org.windlass.api.Problem;
import org.windlass.api.results.Finding;
import org.windlass.core.cache.DiskCache;
import org.windlass.core.journal.Journal;
import org.windlass.core.pipeline.Depth;
import org.windlass.core.run.Runner;

/**
 * Assesses projects with the plugins in some folders. It prints nothing, writes only to its cache and to temporary files, and threads may share it.
 *
 * <p>Faults in a project, its changes or its data come all together as one {@link InputException}.
 */
public final class Engine implements AutoCloseable {
    private final Runner runner;

    /** Without a cache. */
    public Engine(List<Path> pluginFolders) {
        runner = new Runner(pluginFolders, null);
    }

    /** With a folder in which stages are kept between runs, and the size that it is held to. Processes may share the folder. */
    public Engine(List<Path> pluginFolders, Path cache, long cacheLimitBytes) {
        runner = new Runner(pluginFolders, new DiskCache(cache, cacheLimitBytes));
    }

    /** Plugins that could not be loaded, and method ids that are claimed twice. Show them to the user. */
    public List<Problem> pluginProblems() {
        return runner.catalog().problems();
    }

    /** Reads and cleans all inputs without calculating, and returns what it found on the way. */
    public List<Finding> check(Scenario scenario) {
        Journal journal = new Journal();
        runner.prepare(scenario.text(), null, journal, stage -> {});
        return journal.findings();
    }

    /**
     * Calculates on the calling thread, with the help of Java's common pool.
     *
     * @throws CancellationException if {@link Progress#isCancelled} says so, or the thread is interrupted
     */
    public Assessment run(Scenario scenario, Progress progress) {
        return new Assessment(runner.assess(scenario.text(), Depth.FULL, null, progress));
    }

    @Override
    public void close() {
        runner.close();
    }
}
