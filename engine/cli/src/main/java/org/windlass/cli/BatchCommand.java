package org.windlass.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.core.cache.Memory;
import org.windlass.core.run.Runner;
import org.windlass.headless.Projects;
import org.windlass.headless.batch.Batch;
import org.windlass.headless.batch.BatchPage;
import picocli.CommandLine;

@CommandLine.Command(
        name = "batch",
        description =
                "Assess many projects, and sum them as a portfolio. A batch that was stopped goes on where it was.")
final class BatchCommand extends ManyCommand {
    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. The default is batch-results in this folder.")
    Path out = Path.of("batch-results");

    @CommandLine.Option(
            names = "--correlation",
            paramLabel = "R",
            description =
                    "Between the errors of any two farms, from 0 to 1. The default is 1, which claims no gain from diversity.")
    double correlation = 1;

    @CommandLine.Option(
            names = "--restart",
            description = "Also calculate the projects whose results are there and still hold.")
    boolean restart;

    @Override
    public Integer call() {
        if (!(correlation >= 0 && correlation <= 1)) {
            throw new InputException(
                    new Location("--correlation " + correlation, 0),
                    "This is no correlation between farms.",
                    "Give a number from 0 to 1, such as 0.5.");
        }
        try (Runner runner = program().runner(cache.open())) {
            Batch batch = Batch.run(
                    new Batch.Order(Projects.of(projects), overrides, out, correlation, restart),
                    workers(runner, new Memory()),
                    terminal().narrator());
            deliver(new BatchPage(batch).product(), out);
            return codeOf(batch.projects().stream().flatMap(project -> Stream.ofNullable(project.failure())));
        }
    }
}
