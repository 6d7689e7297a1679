package org.windlass.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.core.draft.ProjectDraft;
import org.windlass.core.read.ProjectFile;
import org.windlass.host.plugin.PluginHost;
import org.windlass.io.Bytes;
import picocli.CommandLine;

@CommandLine.Command(name = "init", description = "Write a commented project file from the data in a folder.")
final class InitCommand extends Subcommand {
    @CommandLine.Parameters(
            paramLabel = "FOLDER",
            description = "The folder that holds the data, in it or up to three folders down.")
    Path folder = Path.of("");

    @CommandLine.Option(names = "--print", description = "Print the project, and write no file.")
    boolean print;

    @Override
    public Integer call() {
        Path file = folder.resolve(ProjectFile.USUAL_NAME);
        Location at = new Location(file.toString(), 0);
        if (!print && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(
                    at,
                    "There is a project file already, and it is left as it is.",
                    "Move it away, or see a new draft with --print.");
        }
        try (PluginHost host = program().host()) {
            ProjectDraft draft = ProjectDraft.of(folder, host.catalog());
            if (print) {
                terminal().out().print(draft.text());
                return 0;
            }
            Files.writeString(file, draft.text(), StandardOpenOption.CREATE_NEW);
            terminal()
                    .result("Wrote " + file + ". Check each GUESS in it."
                            + (draft.unused() == 0
                                    ? ""
                                    : " Its end lists " + Words.count(draft.unused(), "file")
                                            + " that it does not use."));
            terminal()
                    .result(
                            draft.open().isEmpty()
                                    ? "Nothing needs to be filled in."
                                    : "Windlass could not find the following, so fill it in:");
            draft.open().forEach(line -> terminal().result("  " + line));
        } catch (IOException e) {
            throw new InputException(
                    at,
                    "The project file cannot be written: " + Bytes.reason(e) + ".",
                    "Copy the data to a folder that you may write to, or use --print.");
        }
        return 0;
    }
}
