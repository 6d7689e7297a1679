package org.windlass.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.core.cache.Memory;
import org.windlass.core.run.Runner;
import org.windlass.headless.Narrator;
import org.windlass.headless.Product;
import org.windlass.headless.work.Cluster;
import org.windlass.headless.work.Failure;
import org.windlass.headless.work.RemoteWorker;
import org.windlass.headless.work.Threads;
import org.windlass.headless.work.Workers;
import org.windlass.host.plugin.LoadedPlugin;
import picocli.CommandLine;

/** A command that runs many assessments. */
abstract class ManyCommand extends Subcommand {
    private static final int MOST_JOBS = 1024;

    @CommandLine.Parameters(
            paramLabel = "PROJECT",
            arity = "1..*",
            description = "A project file, its folder, or a folder with projects below it.")
    List<Path> projects = new ArrayList<>();

    @CommandLine.Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a key of every project. May be repeated.")
    List<String> overrides = new ArrayList<>();

    @CommandLine.Option(names = "--json", description = "Print the JSON in place of the summary.")
    boolean json;

    @CommandLine.Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many assessments run at once on this machine. The default is one for each core.")
    int jobs = Runtime.getRuntime().availableProcessors();

    @CommandLine.Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run on Apache Spark, such as spark://host:7077 or local[2].")
    @Nullable
    String master;

    @CommandLine.Mixin
    CacheUse cache = new CacheUse();

    Workers workers(Runner runner, Memory memory) {
        if (jobs < 1 || jobs > MOST_JOBS) {
            throw new InputException(
                    new Location("--jobs " + jobs, 0),
                    "That many assessments cannot run at once.",
                    "Give a number from 1 to " + MOST_JOBS + ".");
        }
        if (!program().isSubmitted() && master == null) {
            return new Threads(runner, memory, jobs, new Narrator(work -> {}, terminal()::note, () -> false));
        }
        return new Cluster(
                program().spark(),
                master,
                program().libraries(),
                runner.catalog().plugins().stream().map(LoadedPlugin::jar).toList(),
                new RemoteWorker.Setup(
                        cache.bypassed
                                ? null
                                : cache.options.folder().toAbsolutePath().toString(),
                        cache.options.limitBytes()));
    }

    /** Writes it, and prints its summary and its warnings. */
    void deliver(Product product, Path folder) {
        Path page = product.writeTo(folder);
        product.page().warnings().forEach(warning -> terminal().note("warning: " + warning));
        terminal().product(product, json, page);
    }

    /** The exit code for some failures. */
    static int codeOf(Stream<Failure> failures) {
        return failures.mapToInt(failure -> failure.ofInput() ? Windlass.FAULT_IN_INPUT : Windlass.OTHER_FAULT)
                .min()
                .orElse(0);
    }
}
