package org.windlass.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;

@CommandLine.Command(name = "completion", description = "Print a script that completes the commands in bash and zsh.")
final class CompletionCommand extends Subcommand {
    @CommandLine.Spec
    CommandLine.Model.@Nullable CommandSpec spec;

    @Override
    public Integer call() {
        CommandLine.Model.CommandSpec root = requireNonNull(spec).root();
        terminal().out().print(AutoComplete.bash(root.name(), root.commandLine()));
        // Without this, zsh ends a folder's name with a space.
        terminal()
                .result(
                        "if [ -n \"${ZSH_VERSION:-}\" ]; then complete -F _complete_windlass -o default -o filenames windlass; fi");
        return 0;
    }
}
