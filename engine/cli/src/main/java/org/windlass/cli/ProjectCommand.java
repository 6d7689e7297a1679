package org.windlass.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.windlass.core.read.ProjectText;
import picocli.CommandLine;

/** A command that takes a project. */
abstract class ProjectCommand extends Subcommand {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "PROJECT",
            description = "The project file, or the folder that holds project.yaml.")
    Path project = Path.of("");

    @CommandLine.Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a key of the project, as in wake.decay=0.06. May be repeated.")
    List<String> overrides = new ArrayList<>();

    ProjectText text() {
        return ProjectText.load(project).with(overrides);
    }
}
