package org.windlass.cli;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.windlass.core.read.ProjectFile;
import org.windlass.core.run.Runner;
import org.windlass.workbench.Workbench;
import picocli.CommandLine;

@CommandLine.Command(name = "serve", description = "Open a project in the workbench, a page on this machine.")
final class ServeCommand extends Subcommand {
    @CommandLine.Parameters(
            paramLabel = "PROJECT",
            description = "The project file, or the folder that holds project.yaml.")
    Path project = Path.of("");

    @CommandLine.Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on 127.0.0.1. The default is any that is free.")
    int port;

    @CommandLine.Mixin
    CacheUse cache = new CacheUse();

    @Override
    public Integer call() {
        try (Runner runner = program().runner(cache.open());
                Workbench workbench = new Workbench(ProjectFile.locate(project), runner, port)) {
            terminal()
                    .note(
                            "Open this link in a browser. Whoever has it can change the project. Ctrl+C ends the workbench, and drops what is not saved.");
            terminal().result(workbench.link());
            new CountDownLatch(1).await();
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }
}
