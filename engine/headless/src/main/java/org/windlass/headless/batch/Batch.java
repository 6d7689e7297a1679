package org.windlass.headless.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Words;
import org.windlass.core.Progress;
import org.windlass.core.output.ResultFolder;
import org.windlass.core.output.SafeNames;
import org.windlass.headless.Projects;
import org.windlass.headless.work.Failure;
import org.windlass.headless.work.Headline;
import org.windlass.headless.work.Outcome;
import org.windlass.headless.work.Workers;
import org.windlass.host.plugin.Installation;

/**
 * The content of batch.json.
 *
 * @param complete whether every project has a result, and so is in the portfolio if it has a layout
 * @param portfolio null if no farm has a result
 */
public record Batch(
        int format,
        String engine,
        List<String> set,
        boolean complete,
        @Nullable Portfolio portfolio,
        List<ProjectResult> projects) {
    private static final int FORMAT = 1;

    /** {@code folder} holds its results, from the batch's folder; null if it failed. */
    public record ProjectResult(
            String project,
            @Nullable String folder,
            @Nullable Headline result,
            @Nullable Failure failure) {}

    /** With {@code restart}, results that are already in the folder are calculated again. */
    public record Order(
            List<Projects.Listed> projects, List<String> overrides, Path folder, double correlation, boolean restart) {}

    public static Batch run(Order order, Workers workers, Progress progress) {
        Path root = order.folder().toAbsolutePath();
        ResultFolder.claim(root);
        List<String> folders = order.projects().stream()
                .map(project -> SafeNames.path(List.of("projects", project.name())))
                .toList();
        List<BatchJob> jobs = IntStream.range(0, folders.size())
                .mapToObj(i -> new BatchJob(
                        order.projects().get(i).file().toString(),
                        order.overrides(),
                        root.resolve(folders.get(i)).toString(),
                        order.restart()))
                .toList();
        List<Outcome> outcomes = workers.run(jobs, done -> progress.note("Project " + done + " of " + jobs.size()));
        long reused = outcomes.stream().filter(Outcome::reused).count();
        if (reused > 0) {
            progress.notice("The results of " + Words.count(reused, "project") + " are there already, and still hold.");
        }
        List<ProjectResult> projects = IntStream.range(0, jobs.size())
                .mapToObj(i -> result(order.projects().get(i).name(), root, folders.get(i), outcomes.get(i)))
                .toList();
        return new Batch(
                FORMAT,
                Installation.version(),
                order.overrides(),
                projects.stream().allMatch(project -> project.result() != null),
                Portfolio.of(
                                projects.stream()
                                        .flatMap(project -> Stream.ofNullable(project.result()))
                                        .toList(),
                                order.correlation())
                        .orElse(null),
                projects);
    }

    private static ProjectResult result(String name, Path root, String folder, Outcome outcome) {
        if (outcome.result() == null) {
            return new ProjectResult(name, null, null, outcome.failure());
        }
        return Files.exists(root.resolve(folder).resolve(BatchJob.RECEIPT))
                ? new ProjectResult(name, folder, outcome.result(), null)
                : new ProjectResult(
                        name,
                        null,
                        null,
                        new Failure(
                                true,
                                List.of(
                                        "Its results were written on another machine, and are not here. Give --out a folder that all machines share.")));
    }
}
