package org.windlass.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Problems;
import org.windlass.core.cache.Memory;
import org.windlass.core.output.ResultFolder;
import org.windlass.core.output.ResultsJson;
import org.windlass.core.pipeline.Depth;
import org.windlass.core.pipeline.Finished;
import org.windlass.core.read.ProjectText;
import org.windlass.core.run.Runner;
import org.windlass.headless.Narrator;
import org.windlass.headless.ResultFiles;
import org.windlass.headless.audit.Diff;
import org.windlass.headless.audit.DiffPage;
import org.windlass.headless.audit.Stored;
import org.windlass.headless.work.Failure;
import org.windlass.headless.work.Headline;

/** Whole assessments, one at a time, on a thread of their own. */
final class Runs implements AutoCloseable {
    private static final String COMPARISON = "diff.html";

    /**
     * For the page.
     *
     * @param message its progress, or how it ended
     * @param p50Gwh of the last that was finished
     * @param files those that can be opened
     */
    record Status(
            boolean running,
            String message,
            List<String> problems,
            @Nullable Double p50Gwh,
            @Nullable Double changeGwh,
            List<String> files) {}

    private final Runner runner;
    private final Memory memory;
    private final Path folder;
    private final Runnable changed;
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private volatile Status status = new Status(false, "", List.of(), null, null, List.of());
    private volatile Map<String, byte[]> files = Map.of();
    private @Nullable Stored last;

    /** At first, the last run is the one in the result folder. */
    Runs(Runner runner, Memory memory, Path folder, Runnable changed) {
        this.runner = runner;
        this.memory = memory;
        this.folder = folder;
        this.changed = changed;
        last = new Problems().attempt(() -> Stored.read(folder)).orElse(null);
    }

    Status status() {
        return status;
    }

    Optional<byte[]> file(String name) {
        return Optional.ofNullable(files.get(name));
    }

    /** Only a text that is {@code saved} is written to the result folder, so that this always follows from the file. */
    void start(ProjectText project, boolean saved) {
        if (!status.running()) {
            cancelled.set(false);
            tell(true, "Starting", List.of());
            thread.execute(() -> run(project, saved));
        }
    }

    void cancel() {
        cancelled.set(true);
    }

    @Override
    public void close() {
        cancel();
        thread.shutdownNow();
    }

    private void run(ProjectText project, boolean saved) {
        try {
            Finished run = runner.assess(
                    project,
                    Depth.FULL,
                    memory,
                    new Narrator(
                            work -> tell(true, work, List.of()), work -> tell(true, work, List.of()), cancelled::get));
            tell(true, "Writing the report", List.of());
            String json = ResultsJson.of(run.results());
            List<ResultFolder.Output> outputs = ResultFiles.of(run, json);
            Map<String, byte[]> made = new TreeMap<>();
            outputs.stream()
                    .filter(output ->
                            List.of(ResultFiles.REPORT, ResultFiles.WORKBOOK).contains(output.name()))
                    .forEachOrdered(output ->
                            made.put(output.name(), output.content().get().orElseThrow()));
            Stored stored = Stored.parse(folder.resolve(ResultFiles.JSON), json);
            Optional<Diff> diff = Optional.ofNullable(last)
                    .flatMap(before -> new Problems().attempt(() -> Diff.between(before, stored)));
            diff.ifPresent(found -> made.put(
                    COMPARISON, new DiffPage(found).product().page().html().getBytes(UTF_8)));
            if (cancelled.get()) {
                throw new CancellationException();
            }
            Problems unwritten = new Problems();
            boolean written = saved && unwritten.attempt(() -> write(outputs)).isPresent();
            last = stored;
            files = made;
            status = new Status(
                    false,
                    written
                            ? "The results are in the folder results."
                            : saved
                                    ? "The results could not be written."
                                    : "This run was of unsaved changes, so no file was written.",
                    unwritten.all().stream().map(Failure::told).toList(),
                    Headline.of(run.results()).p50Gwh(),
                    diff.map(Diff::energy)
                            .map(energy ->
                                    energy.after().p50Gwh() - energy.before().p50Gwh())
                            .orElse(null),
                    List.copyOf(made.keySet()));
            changed.run();
        } catch (CancellationException stopped) {
            tell(false, "The run was cancelled.", List.of());
        } catch (RuntimeException | OutOfMemoryError fault) {
            tell(false, "The run failed.", Failure.of(fault, project.path()).problems());
        }
    }

    private Path write(List<ResultFolder.Output> outputs) {
        ResultFolder.replace(folder, outputs);
        return folder;
    }

    private void tell(boolean running, String message, List<String> problems) {
        Status old = status;
        status = new Status(running, message, problems, old.p50Gwh(), old.changeGwh(), old.files());
        changed.run();
    }
}
