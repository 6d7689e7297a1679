package org.windlass.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.windlass.core.output.ResultFolder;
import org.windlass.core.output.ResultsJson;
import org.windlass.core.pipeline.Depth;
import org.windlass.core.pipeline.Finished;
import org.windlass.core.read.ProjectText;
import org.windlass.core.run.Runner;
import org.windlass.headless.ResultFiles;
import org.windlass.report.Summary;
import picocli.CommandLine;

@CommandLine.Command(name = "run", description = "Assess a project, and write its results and report.")
final class RunCommand extends ProjectCommand {
    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. The default is the folder results beside the project file.")
    @Nullable
    Path out;

    @CommandLine.Option(names = "--json", description = "Print results.json in place of the summary.")
    boolean json;

    @CommandLine.Mixin
    CacheUse cache = new CacheUse();

    @Override
    public Integer call() {
        Thread early = new Thread(ResultsJson::prepare);
        early.setDaemon(true);
        early.start();
        try (Runner runner = program().runner(cache.open())) {
            ProjectText text = text();
            Finished run = runner.assess(text, Depth.FULL, null, terminal().narrator());
            Path folder = out != null ? out : text.folder().resolve("results");
            String results = ResultsJson.of(run.results());
            ResultFolder.replace(folder, ResultFiles.of(run, results));
            terminal().warnings(run.results().findings());
            if (json) {
                terminal().out().print(results);
            } else {
                Summary.of(run.results()).forEach(terminal()::result);
                terminal().result("Report: " + folder.resolve(ResultFiles.REPORT));
            }
        }
        return 0;
    }
}
