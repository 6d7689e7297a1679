package org.windlass.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.windlass.api.Words;
import org.windlass.core.pipeline.Depth;
import org.windlass.core.run.Runner;
import org.windlass.headless.audit.Stored;
import org.windlass.headless.audit.Verification;
import picocli.CommandLine;

@CommandLine.Command(
        name = "verify",
        description = "Recalculate without the cache, and check that stored results follow from the inputs.")
final class VerifyCommand extends ProjectCommand {
    private static final int MOST_SHOWN = 30;

    @CommandLine.Parameters(
            index = "1",
            paramLabel = "RESULTS",
            description = "The result folder, or results.json to check that alone.")
    Path results = Path.of("");

    @Override
    public Integer call() {
        Stored stored = Stored.read(results);
        Verification verification;
        try (Runner runner = program().runner(null)) {
            verification = Verification.of(
                    stored,
                    Files.isDirectory(results),
                    runner.assess(text(), Depth.FULL, null, terminal().narrator()));
        }
        verification.notes().forEach(note -> terminal().note("note: " + note));
        List<String> differences = verification.differences();
        if (differences.isEmpty()) {
            terminal().result(stored.file() + " follows from its inputs: " + verification.summary());
            return 0;
        }
        terminal().note(stored.file() + ": These results do not follow from the inputs.");
        differences.stream()
                .limit(MOST_SHOWN)
                .forEachOrdered(difference -> terminal().note("  " + difference));
        if (differences.size() > MOST_SHOWN) {
            terminal().note("  " + Words.count(differences.size() - MOST_SHOWN, "more difference") + " not shown.");
        }
        terminal()
                .note(
                        "Give the inputs and the --set that they were made with, or run the project again. windlass diff says what a change does.");
        return Windlass.FAULT_IN_INPUT;
    }
}
