package org.windlass.headless.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.windlass.core.Progress;
import org.windlass.core.cache.Memory;
import org.windlass.core.files.FolderState;
import org.windlass.core.journal.Look;
import org.windlass.core.output.ResultFolder;
import org.windlass.core.output.ResultsJson;
import org.windlass.core.pipeline.Depth;
import org.windlass.core.pipeline.Finished;
import org.windlass.core.read.ProjectText;
import org.windlass.core.run.Runner;
import org.windlass.headless.ResultFiles;
import org.windlass.headless.work.Headline;
import org.windlass.headless.work.Job;
import org.windlass.headless.work.Outcome;
import org.windlass.io.Sha256;

/** Assesses one project into its folder, unless that holds its results already. Projects share nothing in memory, so a long batch does not grow. */
record BatchJob(String path, List<String> overrides, String folder, boolean restart) implements Job {
    /** Written among the results, so that it vouches for them only together with their ledger. */
    static final String RECEIPT = ".windlass/receipt.json";

    /**
     * What a folder's results follow from.
     *
     * @param stamp the hash of the project's text and overrides, and of all jars
     */
    record Receipt(String stamp, List<Look> looks, Headline headline) {}

    @Override
    public Path file() {
        return Path.of(path);
    }

    @Override
    public Outcome run(Runner runner, Memory memory, Progress progress) {
        Path out = Path.of(folder);
        ProjectText project = ProjectText.load(file()).with(overrides);
        String stamp = Sha256.of(
                String.join("\0", runner.jars().all(), project.asInput().toString(), String.join("\0", overrides))
                        .getBytes(UTF_8));
        FolderState state = new FolderState(project.folder());
        Optional<Receipt> earlier = restart
                ? Optional.empty()
                : receipt(out)
                        .filter(found -> found.stamp().equals(stamp)
                                && found.looks().stream().allMatch(state::holds));
        if (earlier.isPresent()) {
            return new Outcome(earlier.get().headline(), null, true);
        }
        Finished run = runner.assess(project, Depth.FULL, null, progress);
        Receipt receipt = new Receipt(stamp, run.looks(), Headline.of(run.results()));
        List<ResultFolder.Output> outputs = new ArrayList<>(ResultFiles.of(run, ResultsJson.of(run.results())));
        outputs.add(ResultFolder.Output.of(RECEIPT, ResultsJson.of(receipt)));
        ResultFolder.replace(out, outputs);
        return new Outcome(receipt.headline(), null, false);
    }

    private static Optional<Receipt> receipt(Path folder) {
        try {
            return ResultFolder.isWhole(folder, RECEIPT)
                    ? Optional.of(ResultsJson.read(Files.readAllBytes(folder.resolve(RECEIPT)), Receipt.class))
                    : Optional.empty();
        } catch (IOException ofAnotherVersion) {
            return Optional.empty();
        }
    }
}
