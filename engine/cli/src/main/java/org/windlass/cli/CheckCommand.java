package org.windlass.cli;

import org.windlass.core.journal.Journal;
import org.windlass.core.read.ProjectFile;
import org.windlass.core.run.Runner;
import picocli.CommandLine;

@CommandLine.Command(name = "check", description = "Report all faults in a project and its files, without calculating.")
final class CheckCommand extends ProjectCommand {
    @Override
    public Integer call() {
        try (Runner runner = program().runner(null)) {
            Journal journal = new Journal();
            runner.prepare(text(), null, journal, terminal().narrator());
            terminal().warnings(journal.findings());
        }
        terminal().result("No faults in " + ProjectFile.locate(project) + " or its files.");
        return 0;
    }
}
